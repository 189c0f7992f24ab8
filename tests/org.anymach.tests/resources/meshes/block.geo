// A 2 x 1 x 2 block of all four solid shapes: a hexahedron and prisms, under pyramids and tetrahedra.
Point(1) = {0, 0, 0}; Point(2) = {1, 0, 0}; Point(3) = {1, 1, 0};
Point(4) = {0, 1, 0}; Point(5) = {2, 0, 0}; Point(6) = {2, 1, 0};
Line(1) = {1, 2}; Line(2) = {2, 3}; Line(3) = {3, 4}; Line(4) = {4, 1};
Line(5) = {2, 5}; Line(6) = {5, 6}; Line(7) = {6, 3};
Curve Loop(1) = {1, 2, 3, 4}; Plane Surface(1) = {1};
Curve Loop(2) = {5, 6, 7, -2}; Plane Surface(2) = {2};
Transfinite Curve{1:7} = 2; Transfinite Surface{1, 2}; Recombine Surface{1};
low[] = Extrude {0, 0, 1} { Surface{1, 2}; Layers{1}; Recombine; };
high[] = Extrude {0, 0, 1} { Surface{low[0], low[6]}; };
Mesh.MeshSizeMin = 2;
Physical Surface("floor", 7) = {1, 2};
Physical Volume("fluid", 1) = {low[1], low[7], high[1], high[7]};
