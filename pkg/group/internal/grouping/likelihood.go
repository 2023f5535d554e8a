package grouping

import (
	"math"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mathext"

	"github.com/graal-go/graal/internal/numeric/logistic"
)

// rates are estimated from the groups as they stand.
type rates struct {
	hit   float64          // the share of a group's pairs that have one
	score [deciles]float64 // the log-likelihood ratio of a hit's lying within a group
	alone float64          // the share of proteins in no group
	// Of a member's edges, these shares follow the group's other edges, and stay inside it. The rest go anywhere.
	following, inside float64
}

// lifts say how much likelier than by chance an edge leads from group g to another, if it follows g's edges or stays inside.
func (s *partition) lifts(g, other int32) (following, inside float64) {
	chance := s.volumes[other] / s.volume
	if other == g {
		inside = 1 / chance
	}
	if s.volumes[g] == 0 {
		return 1, inside
	}
	return float64(s.edges[between(g, other)]) / s.volumes[g] / chance, inside
}

// edgeRatio is the likelihood ratio of an edge from g to another group, with the two parts that are not chance.
func (s *partition) edgeRatio(g, other int32) (ratio, following, inside float64) {
	following, inside = s.lifts(g, other)
	following, inside = s.following*following, s.inside*inside
	return 1 - s.following - s.inside + following + inside, following, inside
}

func (s *partition) estimate() {
	const mostHits = 0.95 // the first groups are made of hits, which flatters their share
	var pairs, alone, edges, following, inside float64
	var within, outside [deciles]float64
	for u := range int32(len(s.group)) {
		g := s.group[u]
		for _, a := range s.arcs[u] {
			if s.group[a.to] == g {
				within[a.decile]++
			} else {
				outside[a.decile]++
			}
		}
		if pairs += float64(s.tallies[g].size) - s.tallies[g].of(s.species[u]); s.tallies[g].size == 1 {
			alone++
			continue
		}
		s.leave(u)
		first, places := s.followed(u)
		for _, x := range places {
			ratio, f, i := s.edgeRatio(g, s.group[first+x])
			edges, following, inside = edges+1, following+f/ratio, inside+i/ratio
		}
		s.enter(u, g)
	}
	hits, others := floats.Sum(within[:]), floats.Sum(outside[:])
	s.hit, s.alone = min(mostHits, (hits+1)/(pairs+2)), (alone+1)/float64(len(s.group)+2)
	s.following, s.inside = (following+1)/(edges+3), (inside+1)/(edges+3)
	for d := range s.score {
		s.score[d] = math.Log((within[d] + 1) / (hits + deciles) * (others + deciles) / (outside[d] + 1))
	}
}

// choice is a group in which a protein has hits, with sums over those.
type choice struct {
	group          int32
	hits, evidence float64
	// A protein's arcs come by species. mean is the mean probability in the latest one, and highest that in any.
	species       int32
	mean, highest float64
	logOdds       float64 // against staying alone
}

// byWiring is the log-odds of u's being in the chosen group.
func (s *partition) byWiring(u int32, c *choice) float64 {
	const concentration = 10 // of the beta distribution of the groups' shares of hits
	others := float64(s.tallies[c.group].size) - s.tallies[c.group].of(s.species[u])
	a, b := concentration*s.hit, concentration*(1-s.hit)
	z := math.Log(float64(s.tallies[c.group].size) / float64(len(s.group)) * (1 - s.alone) / s.alone)
	// Relatives inherit each other's hits, the false ones too. So all hits in a group count as one, times
	// the chance of their number.
	z += c.evidence/c.hits + mathext.Lbeta(a+c.hits, b+others-c.hits) - mathext.Lbeta(a, b) - math.Log(others+1) - mathext.Lbeta(c.hits+1, others-c.hits+1)
	first, places := s.followed(u)
	for _, x := range places {
		ratio, _, _ := s.edgeRatio(c.group, s.group[first+x])
		z += math.Log(ratio)
	}
	return z
}

// choose returns the likeliest group for u, which is in none, and its probability.
func (s *partition) choose(u int32) (best int32, probability float64) {
	s.choices = s.choices[:0]
	for _, a := range s.arcs[u] {
		g := s.group[a.to]
		if s.place[g] == 0 {
			s.choices = append(s.choices, choice{group: g})
			s.place[g] = int32(len(s.choices))
		}
		c := &s.choices[s.place[g]-1]
		if c.species != s.species[a.to] {
			c.species, c.mean = s.species[a.to], 0
		}
		c.mean += float64(a.probability) / s.tallies[g].of(c.species)
		c.hits, c.evidence, c.highest = c.hits+1, c.evidence+float64(a.surprise)+s.score[a.decile], max(c.highest, c.mean)
	}
	best, most, total := int32(nowhere), 0.0, 0.0
	for i := range s.choices {
		const certain = 1e-6
		c := &s.choices[i]
		s.place[c.group] = 0
		c.logOdds = (1 - s.wiring) * logistic.Logit(min(1-certain, max(certain, c.highest)))
		if s.wiring > 0 {
			c.logOdds += s.wiring * s.byWiring(u, c)
		}
		if c.logOdds > most {
			best, most = c.group, c.logOdds
		}
	}
	for _, c := range s.choices {
		total += math.Exp(c.logOdds - most)
	}
	return best, 1 / (total + math.Exp(-most))
}
