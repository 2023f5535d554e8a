package graphlet

// countTriangles counts the triangles on the edges from x to its seniors. It walks
// the seniors' lists from x's side alone, so that each edge has one writer.
func (w *worker) countTriangles(x int32) {
	list := w.neighbors(x)
	seniors := len(w.seniors(x))
	w.mark(list)
	mine := w.triangles[w.firstEdge[x]:w.firstEdge[x+1]]
	for _, h := range w.findHinges(x) {
		for _, place := range h {
			if int(place) < seniors {
				mine[place]++
			}
		}
	}
	w.unmark(list)
}

// cutAtEdges tallies the patterns that need only sums on x's edges and triangles.
func (w *worker) cutAtEdges(x int32, edges []edgeSums) {
	o := w.of(x)
	list := w.neighbors(x)
	mine := w.edgeAt[w.start[x]:w.start[x+1]]
	w.mark(list)
	for i, a := range list {
		e, da, ta := &edges[mine[i]], w.degree(a), uint64(w.triangles[mine[i]])
		o[1] += da
		o[3] += ta
		o[6] += da * da
		o[8] += e.squares
		o[10] += ta * da
		o[13] += ta * ta
		o[14] += e.cliques
		o[22] += da * da * da
		o[32] += ta * da * da
		o[37] += e.squares * da
		o[41] += ta * ta * da
		o[48] += ta * e.apexDegrees
		o[53] += ta * e.squares
		o[55] += ta * ta * ta
		o[57] += e.cliques * da
		o[67] += e.cliques * ta
		if ta == 0 {
			continue
		}
		for k, b := range w.seniors(a) {
			j := w.slot[b]
			if j == 0 {
				continue
			}
			facing := w.firstEdge[a] + int32(k)
			f, t := &edges[facing], uint64(w.triangles[facing])
			db, tb := w.degree(b), uint64(w.triangles[mine[j-1]])
			o[12] += t
			o[25] += da * db
			o[40] += t * (da + db)
			o[46] += f.apexDegrees
			o[52] += f.squares
			o[54] += t * t
			o[59] += f.sideCounts
			o[60] += t * (ta + tb)
			o[61] += ta * tb
			o[65] += f.cliques
		}
	}
	w.unmark(list)

	d := w.degree(x)
	o[0], o[2], o[7], o[23] = d, d*d, d*d*d, d*d*d*d
	o[5], o[17], o[20], o[21] = d*o[1], o[1]*o[1], d*o[6], d*d*o[1]
	o[11], o[26], o[30], o[33], o[44] = d*o[3], d*o[10], o[1]*o[3], d*d*o[3], o[3]*o[3]
	o[38], o[42], o[47], o[58] = d*o[8], d*o[13], d*o[12], d*o[14]
}

// cutAtNodes tallies the patterns that hang a smaller one on a neighbour.
func (w *worker) cutAtNodes(x int32) {
	o := w.of(x)
	for at := w.start[x]; at < w.start[x+1]; at++ {
		a, t := w.of(w.adjacent[at]), uint64(w.triangles[w.edgeAt[at]])
		o[4] += a[1]
		o[9] += a[3]
		o[18] += a[6]
		o[19] += a[5]
		o[24] += a[10]
		o[29] += t * a[1]
		o[31] += a[11]
		o[35] += a[8]
		o[39] += a[13]
		o[43] += t * a[3]
		o[45] += a[12]
		o[56] += a[14]
	}
	o[16], o[28] = o[0]*o[4], o[0]*o[9]
}

// extendTails tallies the two patterns with a tail of two edges, and collects what
// the workers added to x.
func (w *worker) extendTails(x int32) {
	o := w.of(x)
	for _, a := range w.neighbors(x) {
		o[15] += w.of(a)[4]
		o[27] += w.of(a)[9]
	}
	for _, nodes := range w.allNodes {
		s := &nodes[x]
		o[34] += s.o34
		o[36] += s.o36
		o[49] += s.o49
		o[50] += s.o50
		o[51] += s.o51
		o[62] += s.o62
		o[63] += s.o63
		o[64] += s.o64
		o[66] += s.o66
		o[68] += s.o68
		o[69] += s.o69
		o[70] += s.o70
		o[71] += s.o71
		o[72] += s.o72
	}
}
