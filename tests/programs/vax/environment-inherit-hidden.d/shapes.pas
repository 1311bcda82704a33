[INHERIT ('base'), ENVIRONMENT ('GEOMETRY.PEN')] MODULE Shapes;
TYPE box = RECORD name : VARYING [limit] OF CHAR; side : INTEGER; tint : colour END;
CONST unit_box = box ('unit', 1, green);
VAR grown : INTEGER := 0; tally : [HIDDEN] INTEGER := 0;
[HIDDEN] PROCEDURE Helper; BEGIN tally := tally + 1; grown := tally END;
PROCEDURE Grow (VAR b : box; by : INTEGER := 1); BEGIN b.side := b.side + by; Helper END;
FUNCTION Area (b : box) : INTEGER; BEGIN Area := SQR (b.side) END;
END.
