// The upper half of a plane nozzle that narrows to half its height. Mesh with: gmsh -2 nozzle.geo
DefineConstant[ n = 20 ];
For i In {0:60}
  x = -2 + i / 10;
  Point(10 + i) = {x, (Fabs(x) < 1.5) ? 0.375 - 0.125 * Cos(Pi * x / 1.5) : 0.5, 0};
EndFor
Point(1) = {-2, 0, 0}; Point(2) = {4, 0, 0};
Line(1) = {1, 2}; Line(2) = {2, 70}; Spline(3) = {70:10:-1}; Line(4) = {10, 1};
Curve Loop(1) = {1:4}; Plane Surface(1) = {1};
Transfinite Curve{1, 3} = 10 * n + 1; Transfinite Curve{2, 4} = n + 1;
Transfinite Surface{1}; Recombine Surface{1};
Physical Curve("axis") = {1}; Physical Curve("outlet") = {2};
Physical Curve("wall") = {3}; Physical Curve("inlet") = {4};
Physical Surface("air") = {1};
