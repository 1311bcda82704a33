  LIMIT = 21;
