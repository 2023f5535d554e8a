a	b
b	c
