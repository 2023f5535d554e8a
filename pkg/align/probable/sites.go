package probable

import "math"

// site is a node of h, with the claims that the nodes of g have on it.
type site struct {
	// The largest claim is kept apart, since it may swamp the others.
	largest, others float64
	claimant        int32
	// logOpen is what its known neighbours cost a pair that conserves none of those edges, against its staying open.
	logOpen float32
	// logRivals is the logarithm of 1 plus all claims.
	logRivals float32
	isTaken   bool
}

// updateSites sums the beliefs' claims, and returns how many nodes have a partner among their candidates.
func (s *growth) updateSites() (known float64) {
	clear(s.sites)
	clear(s.known)
	var exposedG, exposedH float64
	for u := range s.beliefs {
		for _, c := range s.beliefs[u].candidates {
			site := &s.sites[c.node]
			s.known[c.node] += c.probability
			site.others += min(c.claim, site.largest)
			if c.claim > site.largest {
				site.largest, site.claimant = c.claim, int32(u)
			}
			exposedG += float64(c.probability * s.g.exposure[u])
		}
	}
	for v := range s.sites {
		s.known[v] = min(1, s.known[v])
		known += float64(s.known[v])
		exposedH += float64(s.known[v] * s.h.exposure[v])
	}
	openG, openH := max(0, float64(s.g.size())-known)+1, max(0, float64(s.h.size())-known)+1
	s.pairedG, s.pairedH = overlapShare, overlapShare*openG/openH
	s.logActivity = math.Log(overlapShare / openH)
	var bonusH float64
	s.bonusG, bonusH = s.bonuses(s.model, exposedG, exposedH)

	for v := range s.h.size() {
		lost := newProduct()
		for _, b := range s.h.arcsOf(v) {
			lost.multiply(s.lostH(b))
		}
		site := &s.sites[v]
		open := 1 - s.pairedH + s.pairedH*lost.value()
		lost.multiply(1 / open)
		site.isTaken = s.isTaken(v)
		site.logOpen = float32(lost.log() + bonusH*float64(s.h.exposure[v]))
		site.logRivals = roughLog(float32(min(1e30, 1+site.largest+site.others)))
	}
	return known
}

// lostH is the factor for an arc of h that is not conserved.
func (s *growth) lostH(b arc) float64 {
	return 1 - s.model.keptH[b.kind]*float64(s.known[b.to])
}

// availability is the factor by which the other nodes' claims on v lower its odds for u, whose own claim is given.
func (s *growth) availability(u, v int32, own float64) float64 {
	site := &s.sites[v]
	if site.claimant == u {
		return 1 / (1 + site.others + (1-s.exclusion)*site.largest)
	}
	return 1 / (1 + site.largest + max(0, site.others-s.exclusion*own))
}
