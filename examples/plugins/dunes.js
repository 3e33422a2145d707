// A Terraineer generator: orogen run dunes.js any.tif dunes.tif. The input gives only the size.
export default class Dunes {
  Host;

  Register(nr) {
    this.nr = nr;
    const item = new this.Host.Gtk.MenuItem("_Dunes");
    item.connect("activate", () => this.Run());
    this.Host.MGener.append(item);
  }

  Run() {
    const { HMap: map, ProgBar: bar } = this.Host;
    this.Host.Start(this.nr);
    for (let y = 0; y < map.SizeY; y++) {
      for (let x = 0; x < map.SizeX; x++) {
        const [east, south] = [(9 * x) / map.SizeX, (9 * y) / map.SizeX];
        const wave =
          20 +
          east +
          0.3 * Math.sin(1.7 * south + 0.8 * east) +
          0.12 * Math.sin(4.3 * south - 1.9 * east) +
          0.25 * south;
        // The wind builds a long slope, and the sand slips down a short one.
        const profile = Math.min((wave % 1) / 0.75, (1 - (wave % 1)) / 0.25);
        map.set(x, y, profile ** 1.4 * (1 + 0.45 * Math.sin(2.3 * south + 2.1 * Math.floor(wave))));
      }
      bar.FractionAddResp(1 / map.SizeY);
    }
    this.Host.Update();
  }
}
