import { registerIcons } from "@orogen/gtk-compat-ui";

registerIcons({
  "document-edit": "M2.5 13.5l.7-3L11 2.7l2.3 2.3-7.8 7.8zM9.5 4.2l2.3 2.3",
  "document-export": "M8 10V1.5M4.5 5L8 1.5 11.5 5M2 10v4h12v-4",
  "edit-clear": "M6 13.5L2 9.5l7-7 5 5-6 6zM5.5 6l5 5M8 13.5h6",
  "view-conceal": "M1.5 8Q8 -.5 14.5 8 8 16.5 1.5 8M8 6.5a1.5 1.5 0 100 3 1.5 1.5 0 000-3",
  "zoom-fit": "M2 6V2h4M10 2h4v4M14 10v4h-4M6 14H2v-4",
  dice: "M2.5 2.5h11v11h-11zM5.5 5.5v.01M10.5 5.5v.01M8 8v.01M5.5 10.5v.01M10.5 10.5v.01",
  move: "M8 1.5v13M1.5 8h13M6 3.5l2-2 2 2M6 12.5l2 2 2-2M3.5 6l-2 2 2 2M12.5 6l2 2-2 2",
  rectangle: "M2 5V3h2M7 3h2M12 3h2v2M14 7.5v1M14 11v2h-2M9 13H7M4 13H2v-2M2 8.5v-1",
  ellipse: "M6.5 3.1h3M12.3 4.3l1.5 2M13.8 9.7l-1.5 2M9.5 12.9h-3M3.7 11.7l-1.5-2M2.2 6.3l1.5-2",
  raise: "M1.5 14C5 14 5 9.5 8 9.5s3 4.5 6.5 4.5M8 6.5v-5M5.8 3.7L8 1.5l2.2 2.2",
  lower: "M1.5 9.5C5 9.5 5 14 8 14s3-4.5 6.5-4.5M8 2v6M5.8 5.8L8 8l2.2-2.2",
  smooth: "M1.5 6C4 2 6 3.5 8 5s4 3 6.5-1M1.5 12c2.5-1.5 4.5-1 6.5-.5s4 1 6.5-.5",
  flatten: "M1.5 13.5L5 7.5h6l3.5 6M3.5 4h9",
  noise: "M1.5 10l2-4 2 5 2.5-8 2.5 10 2-6 2 3",
  polygons: "M2 6l5.5-4L14 5l-2 8.5-8.5-1z",
  lines: "M2 13.5L5.5 6l5 4L14 2.5",
  models: "M8 1.5l5.5 3v7L8 14.5l-5.5-3v-7zM2.5 4.5L8 7.5l5.5-3M8 7.5v7",
});
