using CurveGallery;

var gallery = new Gallery();
gallery.Add($"Quadrifolium: genus {Quadrifolium.Genus}", Quadrifolium.Trace.PathCount, Quadrifolium.Trace.Path);
gallery.Add($"Tacnode: genus {Tacnode.Genus}", Tacnode.Trace.PathCount, Tacnode.Trace.Path);
gallery.Add($"Astroid: genus {Astroid.Genus}", Astroid.Trace.PathCount, Astroid.Trace.Path);
gallery.Add($"Acnodal cubic: genus {Acnode.Genus}", Acnode.Trace.PathCount, Acnode.Trace.Path);
gallery.Add($"Trott's quartic: genus {Trott.Genus}", Trott.Trace.PathCount, Trott.Trace.Path);
gallery.Add($"Devil's curve: genus {DevilsCurve.Genus}", DevilsCurve.Trace.PathCount, DevilsCurve.Trace.Path);
gallery.Add($"Heart: genus {Heart.Genus}", Heart.Trace.PathCount, Heart.Trace.Path);
gallery.Add("Three components", ThreeComponents.Trace.PathCount, ThreeComponents.Trace.Path);

var path = args is [var given] ? given : "curves.svg";
gallery.Save(path);
Console.WriteLine($"Wrote {path}.");
