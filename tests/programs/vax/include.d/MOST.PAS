most = 7;
