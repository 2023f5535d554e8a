package probable

// A region of n nodes is clearly better if it gains baseMargin + n*nodeMargin in log-odds.
const baseMargin, nodeMargin = 2, 0.5

// combine lets each chain take the regions that another has solved clearly better, and gives all of them one model.
func (p *problem) combine(chains []*chain) {
	best, bestOdds := chains[0], chains[0].logOdds()
	for _, c := range chains[1:] {
		if odds := c.logOdds(); odds > bestOdds {
			best, bestOdds = c, odds
		}
	}
	for _, c := range chains {
		best.adopt(c.matching)
	}
	best.logModel = p.fitLogs(best.matching)
	for _, c := range chains {
		c.logModel = best.logModel
		c.adopt(best.matching)
	}
}

// adopt takes over those regions of another matching that are clearly better. A region is a set of nodes on which
// the two differ, and which can change without touching any other such node.
//
// The margin grows with the region. Two large regions that score about the same, such as a brain and its mirror
// image, then both stay among the chains, and their pairs get a half each.
func (c *chain) adopt(other matching) {
	seen := make([]bool, c.g.size())
	var region, own []int32
	reach := func(u int32) {
		if u != none && !seen[u] && c.image[u] != other.image[u] {
			seen[u] = true
			region = append(region, u)
		}
	}
	for root := range c.g.size() {
		region, own = region[:0], own[:0]
		reach(root)
		for i := 0; i < len(region); i++ {
			u := region[i]
			own = append(own, c.image[u])
			if v := c.image[u]; v != none {
				reach(other.owner[v])
			}
			if v := other.image[u]; v != none {
				reach(c.owner[v])
			}
			for _, a := range c.g.arcsOf(u) {
				reach(a.to)
			}
		}
		change := 0.0
		for i, u := range region {
			change += float64(c.remove(u, own[i]))
		}
		for _, u := range region {
			change += float64(c.add(u, other.image[u]))
		}
		if c.sharpness*change > baseMargin+nodeMargin*float64(len(region)) {
			continue
		}
		for _, u := range region {
			c.part(u, other.image[u])
		}
		for i, u := range region {
			c.join(u, own[i])
		}
	}
}
