PROGRAM Radix (OUTPUT);
CONST bare = %X000C; least = -%x'7FFF FFFF';
TYPE nibble = %B'0'..%b'1111';
VAR n : nibble;
BEGIN
n := %O'17';
WRITELN (%b'1000 0011':1, %o'7712':5, %x'DeC':5, %X'1	0':3, bare:3, least:12, +%B'1':2);
CASE n OF %X'F' : WRITELN ('fifteen') END
END.
