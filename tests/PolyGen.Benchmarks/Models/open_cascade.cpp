// Times OpenCASCADE on bicubic patches. The task is "invert", "ray" or "closest".
// Input: the number of patches and of queries on each; then for each patch its 16 control points and its queries.
// Output: nanoseconds for one query, and the share that succeeded. Whatever can be made once for a patch is not timed.
#include <GeomAPI_ProjectPointOnSurf.hxx>
#include <GeomAdaptor_Curve.hxx>
#include <GeomAdaptor_Surface.hxx>
#include <Geom_BezierSurface.hxx>
#include <Geom_Line.hxx>
#include <IntCurveSurface_HInter.hxx>
#include <ShapeAnalysis_Surface.hxx>
#include <TColgp_Array2OfPnt.hxx>
#include <chrono>
#include <iostream>
#include <string>

static gp_XYZ ReadVector()
{
    double x, y, z;
    std::cin >> x >> y >> z;
    return {x, y, z};
}

int main(int, char** arguments)
{
    const std::string task = arguments[1];
    int patches, queries, found = 0;
    std::cin >> patches >> queries;
    std::chrono::nanoseconds total{};
    for (int patch = 0; patch < patches; patch++)
    {
        TColgp_Array2OfPnt poles(1, 4, 1, 4);
        for (int i = 0; i < 16; i++)
            poles(1 + i / 4, 1 + i % 4) = ReadVector();

        Handle(Geom_Surface) surface = new Geom_BezierSurface(poles);
        Handle(GeomAdaptor_Surface) adaptor = new GeomAdaptor_Surface(surface);
        ShapeAnalysis_Surface analysis(surface);
        GeomAPI_ProjectPointOnSurf projector;
        projector.Init(surface, 0, 1, 0, 1);
        projector.Perform(poles(2, 2));
        analysis.ValueOfUV(surface->Value(0.5, 0.5), 1e-9);
        for (int query = 0; query < queries; query++)
        {
            const gp_Pnt point = ReadVector();
            Handle(GeomAdaptor_Curve) line = task == "ray" ? new GeomAdaptor_Curve(new Geom_Line(point, gp_Dir(ReadVector())), -9, 9) : nullptr;
            const auto start = std::chrono::steady_clock::now();
            if (task == "invert")
            {
                analysis.ValueOfUV(point, 1e-9);
                found += analysis.Gap() < 1e-7;
            }
            else if (task == "ray")
            {
                IntCurveSurface_HInter intersector;
                intersector.Perform(line, adaptor);
                found += intersector.IsDone() && intersector.NbPoints() > 0;
            }
            else
            {
                projector.Perform(point);
                found += projector.IsDone() && projector.NbPoints() > 0;
            }

            total += std::chrono::steady_clock::now() - start;
        }
    }

    std::cout << double(total.count()) / (patches * queries) << ' ' << double(found) / (patches * queries);
}
