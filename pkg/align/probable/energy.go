package probable

import "math"

// logModel is a model in the form that scores whole matchings.
type logModel struct {
	lostG, lostH []float32
	// gain is what conserving two kinds of arc adds to losing both, before their rarities.
	gain [][]float32
	// ofG and ofH are what each node adds by being aligned at all.
	ofG, ofH []float32
	trust    float64
	// logActivity is the part of ofG that is the prior.
	logActivity float64
	// sharpness is below 1 where edges are not independent.
	sharpness float64
}

const (
	// The initial guess counts as much as guessedArcs arcs, and no kind of edge is kept more often than maxKept.
	guessedArcs = 20
	maxKept     = 0.99
	// The sharpness is the dispersion to the power of -dispersionPower. Below minSharpness, samples would drop true pairs.
	dispersionPower = 1.4
	minSharpness    = 1.0 / 3
)

// fitLogs returns the model that suits a whole matching.
func (p *problem) fitLogs(m matching) *logModel {
	fitted := p.fit(m, guessedArcs, maxKept)
	logs := &logModel{trust: fitted.trust, gain: table[float32](len(fitted.keptG), len(fitted.keptH))}
	logs.sharpness = max(minSharpness, math.Pow(max(1, p.dispersion(m)), -dispersionPower))
	// An edge of a kind that is often lost is also often found beside its place, and so says less than its odds.
	// Each kind therefore counts by its reliability: how often it is kept, against the mean.
	meanG, meanH := p.meanKept(fitted)
	for _, kept := range fitted.keptG {
		logs.lostG = append(logs.lostG, float32(kept/meanG*math.Log1p(-kept)))
	}
	for _, kept := range fitted.keptH {
		logs.lostH = append(logs.lostH, float32(kept/meanH*math.Log1p(-kept)))
	}
	usualRarity := p.g.meanLogRarity + p.h.meanLogRarity
	for a, row := range fitted.conserved {
		for b, odds := range row {
			reliability := math.Sqrt(fitted.keptG[a] / meanG * fitted.keptH[b] / meanH)
			conserved := reliability*(math.Log(float64(odds))+usualRarity) - usualRarity
			logs.gain[a][b] = float32(conserved) - logs.lostG[a] - logs.lostH[b]
		}
	}
	pairs, exposedG, exposedH := p.exposed(m)
	bonusG, bonusH := p.bonuses(fitted, exposedG, exposedH)
	logs.logActivity = p.logPairPrior(min(pairs, int(p.g.size())-1))
	for _, exposure := range p.g.exposure {
		logs.ofG = append(logs.ofG, float32(logs.logActivity+bonusG*float64(exposure)))
	}
	for _, exposure := range p.h.exposure {
		logs.ofH = append(logs.ofH, float32(bonusH*float64(exposure)))
	}
	return logs
}

func (p *problem) exposed(m matching) (pairs int, inG, inH float64) {
	for u, v := range m.image {
		if v != none {
			pairs++
			inG += float64(p.g.exposure[u])
			inH += float64(p.h.exposure[v])
		}
	}
	return pairs, inG, inH
}

// bonuses returns what a node of each graph gains, for each unit of its exposure, from the edges that are absent
// in both networks. It takes the exposure of all the aligned nodes.
func (p *problem) bonuses(m *model, exposedG, exposedH float64) (inG, inH float64) {
	keptG, keptH := p.meanKept(m)
	shareG := min(1, exposedG/float64(max(1, len(p.g.arcs))))
	shareH := min(1, exposedH/float64(max(1, len(p.h.arcs))))
	return keptG * shareG / 2, keptH * shareH / 2
}

// logPairPrior is the prior log-odds of one more pair. Every number of pairs is as likely, and so is every
// matching with that number.
func (p *problem) logPairPrior(pairs int) float64 {
	return math.Log(float64(pairs+1) / float64(int(p.g.size())-pairs) / float64(int(p.h.size())-pairs))
}

// scorer scores the pairs of a matching.
type scorer struct {
	*problem
	*logModel
	matching
	// For the neighbours of the site being scored, marks has the call's number and the arc.
	marks []mark
	calls uint32
}

type mark struct {
	call      uint32
	logRarity float32
	kind      uint8
}

func (p *problem) newScorer(m matching) scorer {
	return scorer{problem: p, logModel: p.fitLogs(m), matching: m, marks: make([]mark, p.h.size())}
}

// pairScore returns the log-odds that joining two free nodes would add, and 0 if either is none.
func (s *scorer) pairScore(u, v int32) float32 {
	if u == none || v == none {
		return 0
	}
	s.calls++
	score := s.ofG[u] + s.ofH[v] + float32(s.logPrior(u, v, s.trust))
	for _, b := range s.h.arcsOf(v) {
		if s.owner[b.to] != none {
			score += s.lostH[b.kind]
			s.marks[b.to] = mark{s.calls, b.logRarity, b.kind}
		}
	}
	for _, a := range s.g.arcsOf(u) {
		y := s.image[a.to]
		if y == none {
			continue
		}
		score += s.lostG[a.kind]
		if b := s.marks[y]; b.call == s.calls {
			score += s.gain[a.kind][b.kind] + a.logRarity + b.logRarity
		}
	}
	return score
}

// add and remove change the matching, and return the change in its log-odds.
func (s *scorer) add(u, v int32) float32 {
	score := s.pairScore(u, v)
	s.join(u, v)
	return score
}

func (s *scorer) remove(u, v int32) float32 {
	s.part(u, v)
	return -s.pairScore(u, v)
}

// logOdds returns the log-odds of the whole matching against having only the anchors.
func (s *scorer) logOdds() float64 {
	whole := s.clone()
	pairs, _, _ := s.exposed(whole)
	activity := s.logActivity
	total, all := 0.0, float64(pairs)
	for u, v := range whole.image {
		if v == none || s.isAnchored(int32(u)) {
			continue
		}
		// pairScore has the prior and the bonus of the last pair. The earlier ones have another prior,
		// and fewer aligned nodes to share an absent edge with.
		pairs--
		bonus := float64(s.ofG[u]+s.ofH[v]) - activity
		total -= float64(s.remove(int32(u), v)) + activity - s.logPairPrior(pairs) + bonus*(1-float64(pairs)/all)
	}
	s.matching = whole
	return total
}
