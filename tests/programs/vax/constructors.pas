PROGRAM Constructors (OUTPUT);
CONST two = 2;
TYPE row = ARRAY [0..4] OF INTEGER;
     grid = ARRAY [1..3] OF row;
     person = RECORD
        name : VARYING [30] OF CHAR;
        home : RECORD number : INTEGER; street : PACKED ARRAY [1..7] OF CHAR END;
        marks : SET OF 1..9;
        CASE adult : BOOLEAN OF TRUE : (age : 0..150); FALSE : (school : CHAR)
        END;
     one = ARRAY [1..1] OF REAL;
CONST primes = row (2, 3, 5, 7, 11);
      blaise = person ('Blaise Pascal', (1623, 'Pensees'), [1, 9], TRUE, 39);
VAR g : grid := (two OF (two + 1 OF -1, REPEAT 4), (0, 1, 2, 3, 4));
    p : person; r : row; o : one := (1.5);
FUNCTION Sum (r : row) : INTEGER;
   VAR i, total : INTEGER;
   BEGIN total := 0; FOR i := 0 TO 4 DO total := total + r[i]; Sum := total END;
BEGIN
WRITELN (Sum (g[1]):1, Sum (g[2]):2, Sum (g[3]):3, Sum (primes):3, Sum (row (REPEAT 3)):3, o[1]:4:1);
p := blaise; r := row (4 OF 0, 9);
WRITELN (p.name, p.home.street:8, 9 IN p.marks, p.age:3, r[4]:2, primes[r[0] + 3]:2);
p := person ('', (0, 'Rue'), [], FALSE, 'c');
WRITELN (p.name, p.home.street, p.school)
END.
