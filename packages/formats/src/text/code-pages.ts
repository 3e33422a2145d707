import type { NoticeListener } from "@orogen/heightmap";
import { latin1 } from "../format.js";
import { decodeText } from "./encoding.js";

export type Decoder = (bytes: Uint8Array) => string;

/** The characters from 128 up, in the code pages of DOS, which TextDecoder lacks. */
const DOS: Record<string, string | undefined> = {
  437: "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0",
  737: "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩαβγδεζηθικλμνξοπρσςτυφχψ░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀ωάέήϊίόύϋώΆΈΉΊΌΎΏ±≥≤ΪΫ÷≈°∙·√ⁿ²■\u00a0",
  775: "ĆüéāäģåćłēŖŗīŹÄÅÉæÆōöĢ¢ŚśÖÜø£Ø×¤ĀĪóŻżź”¦©®¬½¼Ł«»░▒▓│┤ĄČĘĖ╣║╗╝ĮŠ┐└┴┬├─┼ŲŪ╚╔╩╦╠═╬Žąčęėįšųūž┘┌█▄▌▐▀ÓßŌŃõÕµńĶķĻļņĒŅ’\u00ad±“¾¶§÷„°∙·¹³²■\u00a0",
  850: "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u00ad±‗¾¶§÷¸°¨·¹³²■\u00a0",
  852: "ÇüéâäůćçłëŐőîŹÄĆÉĹĺôöĽľŚśÖÜŤťŁ×čáíóúĄąŽžĘę¬źČş«»░▒▓│┤ÁÂĚŞ╣║╗╝Żż┐└┴┬├─┼Ăă╚╔╩╦╠═╬¤đĐĎËďŇÍÎě┘┌█▄ŢŮ▀ÓßÔŃńňŠšŔÚŕŰýÝţ´\u00ad˝˛ˇ˘§÷¸°¨˙űŘř■\u00a0",
  855: "ђЂѓЃёЁєЄѕЅіІїЇјЈљЉњЊћЋќЌўЎџЏюЮъЪаАбБцЦдДеЕфФгГ«»░▒▓│┤хХиИ╣║╗╝йЙ┐└┴┬├─┼кК╚╔╩╦╠═╬¤лЛмМнНоОп┘┌█▄Пя▀ЯрРсСтТуУжЖвВьЬ№\u00adыЫзЗшШэЭщЩчЧ§■\u00a0",
  857: "ÇüéâäàåçêëèïîıÄÅÉæÆôöòûùİÖÜø£ØŞşáíóúñÑĞğ¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ºªÊËÈ\ufffdÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµ\ufffd×ÚÛÙìÿ¯´\u00ad±\ufffd¾¶§÷¸°¨·¹³²■\u00a0",
  860: "ÇüéâãàÁçêÊèÍÔìÃÂÉÀÈôõòÚùÌÕÜ¢£Ù₧ÓáíóúñÑªº¿Ò¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0",
  861: "ÇüéâäàåçêëèÐðÞÄÅÉæÆôöþûÝýÖÜø£Ø₧ƒáíóúÁÍÓÚ¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0",
  863: "ÇüéâÂà¶çêëèïî‗À§ÉÈÊôËÏûù¤ÔÜ¢£ÙÛƒ¦´óú¨¸³¯Î⌐¬½¼¾«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0",
  865: "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø₧ƒáíóúñÑªº¿⌐¬½¼¡«¤░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0",
};
/** Those from 128 to 159 of Windows-1252. Some versions of Node decode it as Latin-1, which has none there. */
const WESTERN = "€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ";

/** TextDecoder's names for the numbered code pages that it does not call windows-n. */
const LABELS: Record<string, string | undefined> = {
  866: "ibm866",
  932: "shift_jis",
  936: "gbk",
  949: "euc-kr",
  950: "big5",
  10000: "macintosh",
  10007: "x-mac-cyrillic",
  20866: "koi8-r",
  54936: "gb18030",
  65001: "utf-8",
};

function byTable(table: string): Decoder {
  return (bytes) =>
    latin1(bytes, 0, bytes.length).replace(/[\x80-\xff]/g, (byte) => table[byte.charCodeAt(0) - 128] ?? byte);
}

/** Code page 949 puts the syllables that EUC-KR lacks, in their order, into its unused codes. Node leaves them out. */
function korean(decoder: InstanceType<typeof TextDecoder>): Decoder {
  const pairs = Array.from({ length: 25 * 94 }, (_, at) => [0xb0 + Math.floor(at / 94), 0xa1 + (at % 94)]);
  const known = new Set(decoder.decode(Uint8Array.from(pairs.flat())));
  const syllables = Array.from({ length: 11172 }, (_, at) => String.fromCharCode(0xac00 + at));
  const added = syllables.filter((syllable) => !known.has(syllable));
  function decodePair(pair: string): string {
    const lead = pair.charCodeAt(0) - 0x81;
    const trail = pair.charCodeAt(1);
    if (lead >= 32 && trail > 0xa0) return decoder.decode(Uint8Array.of(lead + 0x81, trail));
    const column = trail - (trail > 0x80 ? 0x4d : trail > 0x60 ? 0x47 : 0x41);
    return added[178 * Math.min(lead, 32) + 84 * Math.max(lead - 32, 0) + column] ?? "\ufffd";
  }
  return (bytes) => latin1(bytes, 0, bytes.length).replace(/[\x81-\xfe]./gs, decodePair);
}

/** Older files are in a Windows code page, which shows as bytes that are no UTF-8. */
export function decodeLeniently(bytes: Uint8Array, onNotice?: NoticeListener): string {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    onNotice?.("Its text is not UTF-8, and is read as Windows-1252. Names in other scripts will be garbled.", {
      code: "encoding-assumed",
    });
    return byTable(WESTERN)(bytes);
  }
}

/** For a name such as `UTF-8`, `ANSI 1251`, `CP850` or `88595`. It is `undefined` for one that is not known. */
export function decoderFor(codePage: string): Decoder | undefined {
  const name = codePage.trim().replace(/^(ANSI|OEM|CP|IBM|Windows)[-\s]*/i, "");
  if (Object.hasOwn(DOS, name)) return byTable(DOS[name]!);
  const label = Object.hasOwn(LABELS, name)
    ? LABELS[name]
    : name.replace(/^(125\d|874)$/, "windows-$1").replace(/^(ISO[-_ ]?)?8859[-_ ]?/i, "iso-8859-");
  try {
    const decoder = new TextDecoder(label);
    if (decoder.encoding === "euc-kr") return korean(decoder);
    return decoder.encoding === "windows-1252" ? byTable(WESTERN) : (bytes) => decoder.decode(bytes);
  } catch {
    return undefined;
  }
}

/** UTF-16 shows by its zeros. Any other text is in the encoding that it declares, if it does. */
export function decodeDeclared(bytes: Uint8Array, declared: string | undefined, onNotice?: NoticeListener): string {
  if (bytes.subarray(0, 4).includes(0)) return decodeText(bytes);
  const decoder = declared === undefined || /^utf/i.test(declared) ? undefined : decoderFor(declared);
  return decoder ? decoder(bytes) : decodeLeniently(bytes, onNotice);
}
