package pairwise

// Targets is sequences laid end to end, with a code that is no letter after each.
type Targets struct {
	columns []byte
	starts  []int // of each sequence, and then the end
}

// NewTargets encodes n sequences of capital letters.
func NewTargets(n int, residues func(int) string) *Targets {
	t := &Targets{starts: make([]int, n+1)}
	for i := range n {
		t.starts[i+1] = t.starts[i] + len(residues(i)) + 1
	}
	t.columns = make([]byte, 0, t.starts[n])
	for i := range n {
		t.columns = append(t.columns, Encode(residues(i))...)
		t.columns = append(t.columns, spacer)
	}
	return t
}

// Len returns the number of sequences.
func (t *Targets) Len() int { return len(t.starts) - 1 }

// Codes returns sequence i, which must not be changed.
func (t *Targets) Codes(i int) []byte { return t.columns[t.starts[i] : t.starts[i+1]-1] }
