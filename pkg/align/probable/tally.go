package probable

import "math"

// tally sums positive values by node, and lists the nodes that have any.
type tally struct {
	sums  []float32
	nodes []int32
}

func newTally(nodes int32) *tally { return &tally{sums: make([]float32, nodes)} }

func (t *tally) add(node int32, value float32) {
	if t.sums[node] == 0 {
		t.nodes = append(t.nodes, node)
		value += 1e-20 // so that it is not listed again
	}
	t.sums[node] += value
}

func (t *tally) largest() (sum float32) {
	for _, node := range t.nodes {
		if t.sums[node] > sum {
			sum = t.sums[node]
		}
	}
	return sum
}

func (t *tally) reset() {
	for _, node := range t.nodes {
		t.sums[node] = 0
	}
	t.nodes = t.nodes[:0]
}

type scored struct {
	node  int32
	score float32
}

// shortlist keeps the best few of the nodes that it is offered, in falling order.
type shortlist struct {
	best []scored
	most int
}

func (s *shortlist) reset(most int) { s.best, s.most = s.best[:0], most }

// floor returns the score that a node has to beat.
func (s *shortlist) floor() float32 {
	if len(s.best) < s.most {
		return -math.MaxFloat32
	}
	return s.best[len(s.best)-1].score
}

func (s *shortlist) offer(node int32, score float32) {
	if score <= s.floor() {
		return
	}
	if len(s.best) < s.most {
		s.best = append(s.best, scored{})
	}
	i := len(s.best) - 1
	for ; i > 0 && s.best[i-1].score < score; i-- {
		s.best[i] = s.best[i-1]
	}
	s.best[i] = scored{node, score}
}

// roughLog is within 0.06 of the natural logarithm. A float's bits, read as an integer, rise by 2²³ with each doubling.
func roughLog(x float32) float32 {
	return float32(int32(math.Float32bits(x))-int32(math.Float32bits(1))) * (math.Ln2 / (1 << 23))
}

// product multiplies many factors without leaving the range of a float64, and needs few logarithms.
type product struct{ rest, logged float64 }

func newProduct() product { return product{rest: 1} }

func (p *product) multiply(factor float64) {
	p.rest *= factor
	if p.rest > 1e150 || p.rest < 1e-150 {
		p.rest, p.logged = 1, p.log()
	}
}

func (p *product) log() float64 { return p.logged + math.Log(p.rest) }

func (p *product) value() float64 {
	if p.logged == 0 {
		return p.rest
	}
	return math.Exp(p.log())
}
