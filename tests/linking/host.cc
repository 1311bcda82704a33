// A C++ program that calls the module shapes.pas.
#include "shapes.h"

#include <cstdio>

#include "shapes.h"

int main()
{
    Box box{2, 3};

    grow(&box, 2);
    std::printf("%g\n", area(box));
}
