scanner: scanner.l
	flex scanner.l
	$(CC) -o scanner lex.yy.c
