const n = 0;
