package probable

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"
)

const (
	// maxClaim keeps the sums of claims finite.
	maxClaim = 1e250
	// A new candidate is not weighed if its rough log-odds are this far below the best.
	hopeless     = 20
	leastMessage = 1e-4
	// maxTrackedDegree is the largest degree of a candidate whose vacancies are kept. They matter only among few edges.
	maxTrackedDegree = 12
)

// scratch is the room that one visit needs.
type scratch struct {
	words     []word
	firstWord []int32   // for each node of h, the first word about it, counted from 1
	lost      []float64 // for each arc of u, the factor if it is not conserved
	ofWord    *tally
	votes     *tally
	shortlist shortlist
	options   []option
	neighbourMatching
}

func newScratch(sites int32) scratch {
	return scratch{firstWord: make([]int32, sites), ofWord: newTally(sites), votes: newTally(sites)}
}

// word is what a neighbour of u says about one of its own candidates.
type word struct {
	arc     int32 // of u
	back    int32 // the same edge, among the neighbour's arcs
	kind    uint8
	site    int32
	isFaint bool  // it counts for the options, but proposes none
	next    int32 // the next word about that site, counted from 1
	// odds is the message times the arc's rarity, over the factor for losing the arc.
	odds      float32
	vacancies []vacancy // of the site's arcs, or nil
}

// oddsVia returns the odds for the nodes beyond one of the site's arcs.
func (w *word) oddsVia(arc int32) float32 {
	if w.vacancies == nil {
		return w.odds
	}
	return w.odds * w.vacancies[arc].without(w.back)
}

// option is a possible partner that has been weighed.
type option struct {
	node                 int32
	oldClaim             float64
	logWeight, weight    float64
	availability         float64
	firstFree, vacancies int // where its results start in the neighbourMatching
}

// visit is what holds for all of u's options.
type visit struct {
	u       int32
	logLost float64 // the logarithm of the factor for conserving none of u's arcs
	// newness is the share of the neighbours that are open. Descriptors count only that much, since the
	// neighbours' words replace them.
	newness float64
	// sharpness discounts the words of many neighbours, which overlap.
	sharpness float64
}

// update makes u's belief anew from its neighbours' words.
func (s *growth) update(u int32) visit {
	at := s.listen(u)
	s.propose(at)
	s.clearPlaces()
	for i := range s.options {
		s.weigh(at, &s.options[i])
	}
	for _, w := range s.words {
		s.firstWord[w.site] = 0
	}
	s.publish(at)
	return at
}

// listen collects the neighbours' words.
func (s *growth) listen(u int32) visit {
	s.words, s.lost = s.words[:0], s.lost[:0]
	arcs := s.g.arcsOf(u)
	at := visit{u: u, newness: 1, sharpness: 1 / (1 + s.overlap*float64(max(0, len(arcs)-1)))}
	// The more neighbours there are, the less is lost if each proposes only from its best candidates.
	faintShare := 0.15 * min(1, float64(len(arcs))/20)
	allLost := newProduct()
	for i, a := range arcs {
		neighbour := &s.beliefs[a.to]
		n := len(neighbour.candidates)
		messages := neighbour.messages[int(a.back)*n:][:n]
		known := 0.0
		for _, message := range messages {
			known += float64(message)
		}
		lost := 1 - s.model.keptG[a.kind]*min(1, known)
		s.lost = append(s.lost, lost)
		allLost.multiply(lost)
		at.newness -= known / float64(len(arcs))
		for c, message := range messages {
			if message < leastMessage {
				continue
			}
			site, first := neighbour.candidates[c].node, neighbour.candidates[c].firstVacancy
			w := word{arc: int32(i), back: a.back, kind: a.kind, site: site, next: s.firstWord[site], odds: message * a.rarity / float32(lost)}
			w.isFaint = float64(message) < known*faintShare
			if first != none {
				w.vacancies = neighbour.vacancies[first:]
			}
			s.words = append(s.words, w)
			s.firstWord[site] = int32(len(s.words))
		}
	}
	at.logLost = allLost.log()
	return at
}

// propose lists the options: u's candidates so far, and the sites with the best rough odds.
func (s *growth) propose(at visit) {
	s.vote()
	for _, v := range s.seeds[at.u] {
		s.votes.add(v, 0)
	}
	fewestVotes := max(0, s.votes.largest()-float32((hopeless+5)/at.sharpness))
	own := &s.g.descriptors[at.u]
	rough := func(v int32) float32 {
		odds := float32(at.sharpness) * (s.votes.sums[v] + s.sites[v].logOpen)
		if at.newness > 0.05 {
			odds += float32(at.newness) * resemblance(own, &s.h.descriptors[v])
		}
		return odds + float32(s.logPrior(at.u, v, s.model.trust))
	}
	s.options = s.options[:0]
	best := float32(-math.MaxFloat32)
	for _, c := range s.beliefs[at.u].candidates {
		s.options = append(s.options, option{node: c.node, oldClaim: c.claim})
		if s.sites[c.node].claimant == at.u {
			best = max(best, rough(c.node))
		}
		s.votes.add(c.node, 0)
		s.votes.sums[c.node] = -1 // it is an option already
	}
	s.shortlist.reset(s.width)
	for _, v := range s.votes.nodes {
		if s.votes.sums[v] < fewestVotes || s.sites[v].isTaken {
			continue
		}
		// A site that another node is sure of is out of reach without many votes, whatever it looks like.
		if s.votes.sums[v]+hopeless < s.sites[v].logRivals {
			continue
		}
		odds := rough(v) - s.sites[v].logRivals
		if odds > max(best-hopeless, s.shortlist.floor()-tieBreak) {
			s.shortlist.offer(v, odds+tieBreak*s.rng.Float32())
		}
	}
	s.votes.reset()
	for _, site := range s.shortlist.best {
		s.options = append(s.options, option{node: site.node})
	}
}

// tieBreak is the random amount that is added to log-odds that may be equal.
const tieBreak = 0.01

// vote gives each neighbour of a site that a word is about the rough log-odds of the edges that it would conserve.
// They are too high if two words point to one edge.
func (s *growth) vote() {
	words := s.words
	if len(words) == 0 {
		return
	}
	first, work := s.rng.IntN(len(words)), 0
	for i := 0; i < len(words) && work < s.voteBudget(); i++ {
		at := (first + i) % len(words)
		w := &words[at]
		arcs, skipped := s.h.window(w.site, s.maxWindow(), s.rng)
		if w.isFaint {
			arcs = nil
		}
		work += len(arcs)
		conserved := s.model.conserved[w.kind]
		perLost := float32(1 / s.lostH(arc{to: w.site}))
		for j := range arcs {
			b := &arcs[j]
			s.ofWord.add(b.to, w.oddsVia(int32(skipped+j))*conserved[b.kind]*b.rarity*perLost)
		}
		// A neighbour has only one partner, so its words add up before they multiply with the others'.
		if at+1 == len(words) || words[at+1].arc != w.arc {
			s.flushVotes()
		}
	}
	s.flushVotes()
}

func (s *growth) flushVotes() {
	for _, v := range s.ofWord.nodes {
		s.votes.add(v, roughLog(1+s.ofWord.sums[v]))
	}
	s.ofWord.reset()
}

// weigh sets an option's log-odds, from all the ways in which u's neighbours can be matched to its own.
func (s *growth) weigh(at visit, o *option) {
	local := &s.neighbourMatching
	o.firstFree, o.vacancies = local.begin(len(s.lost), s.h.degree(o.node))
	for j, b := range s.h.arcsOf(o.node) {
		next := s.firstWord[b.to]
		if next == 0 {
			continue
		}
		ofArc := float64(b.rarity) / s.lostH(b)
		for ; next != 0; next = s.words[next-1].next {
			w := &s.words[next-1]
			local.add(w.arc, int32(j), ofArc*float64(w.oddsVia(b.back)*s.model.conserved[w.kind][b.kind]))
		}
	}
	edges := local.solve() + at.logLost + float64(s.sites[o.node].logOpen) + s.bonusG*float64(s.g.exposure[at.u])
	likeness := at.newness * float64(resemblance(&s.g.descriptors[at.u], &s.h.descriptors[o.node]))
	o.availability = s.availability(at.u, o.node, o.oldClaim)
	prior := s.logActivity + s.logPrior(at.u, o.node, s.model.trust) + s.whim(at.u, o.node)
	o.logWeight = at.sharpness*edges + likeness + prior + math.Log(o.availability)
}

// whim is a small, lasting preference of this search for a pair. It makes searches break a symmetry in different ways.
func (s *growth) whim(u, v int32) float64 {
	const largest = 0.3
	hash := rand.NewPCG(s.salt+uint64(u), uint64(v)).Uint64()
	return largest * (float64(hash)/math.MaxUint64 - 0.5)
}

// publish keeps the best options as u's candidates, and works out the messages.
func (s *growth) publish(at visit) {
	slices.SortFunc(s.options, func(a, b option) int { return cmp.Compare(b.logWeight, a.logWeight) })
	// An open node has no partner, or one elsewhere that conserves none of its edges.
	scale := 1.0
	if len(s.options) > 0 {
		scale = math.Exp(-max(0, s.options[0].logWeight))
	}
	unpaired, elsewhere := scale*(1-s.pairedG), scale*s.pairedG*math.Exp(at.logLost)
	allButFirst, kept := unpaired+elsewhere, 0
	for i := range s.options {
		o := &s.options[i]
		o.weight = math.Exp(o.logWeight - max(0, s.options[0].logWeight))
		if i > 0 {
			allButFirst += o.weight
		}
		if i < s.width && o.weight > 1e-9*max(s.options[0].weight, unpaired) {
			kept++
		}
	}

	b := &s.beliefs[at.u]
	b.candidates, b.messages, b.vacancies = b.candidates[:0], b.messages[:0], b.vacancies[:0]
	for i, o := range s.options[:kept] {
		total, others := allButFirst+s.options[0].weight, allButFirst
		if i > 0 {
			others = total - o.weight
		}
		claim := o.weight / o.availability / (others + (1-s.exclusion)*o.weight + 1/maxClaim)
		c := candidate{node: o.node, probability: float32(o.weight / total), claim: min(claim, maxClaim), firstVacancy: none}
		if degree := s.h.degree(o.node); degree <= maxTrackedDegree {
			c.firstVacancy = int32(len(b.vacancies))
			b.vacancies = append(b.vacancies, s.vacancies[o.vacancies:][:degree]...)
		}
		b.candidates = append(b.candidates, c)
	}
	for arc, lost := range s.lost {
		// Taking a neighbour's word out of an option leaves the cases in which that arc is free.
		total := unpaired*lost + elsewhere
		for i := range s.options {
			total += s.options[i].weight * s.free[s.options[i].firstFree+arc]
		}
		for _, o := range s.options[:kept] {
			b.messages = append(b.messages, float32(o.weight*s.free[o.firstFree+arc]/total))
		}
	}
}
