x	y
y	z
z	w
y	w
