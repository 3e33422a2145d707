// A Terraineer colour scheme: orogen run atlas-colours.js dem.tif map.orogen, and then render that with --view colors.
const BANDS = ["#4d9a6a", "#8fbf7f", "#d9e3a1", "#f2dc9b", "#dfb377", "#bb8459", "#8f6048", "#f5f2ee"];

export default class AtlasColours {
  Host;

  Register(nr) {
    this.nr = nr;
    this.Host.MCols.append(new this.Host.Gtk.MenuItem("_Atlas")).connect("activate", () => this.Run());
  }

  Run() {
    const { Cols, Gtk } = this.Host;
    this.Host.Start(this.nr);
    for (let index = 0; index < Cols.length; index++)
      Cols[index] = Gtk.Color.parse(BANDS[Math.floor((index * BANDS.length) / Cols.length)]);
    this.Host.Update();
  }
}
