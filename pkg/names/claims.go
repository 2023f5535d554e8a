package names

import (
	"slices"
	"strings"

	"github.com/graal-go/graal/internal/naming/ident"
)

// rank is the kind of name that a gene has. Lower is surer, but see symbolsFirst.
type rank uint8

const (
	idRank rank = iota
	idPartRank
	symbolRank
	synonymRank
)

func (g *Gene) names(r rank) []string {
	switch r {
	case idRank:
		return g.IDs
	case idPartRank:
		var all []string
		for _, id := range g.IDs {
			all = append(all, ident.Parts(id)...)
		}
		return all
	case symbolRank:
		return []string{g.Symbol}
	}
	return g.Synonyms
}

// claim is one gene's use of a name.
type claim struct {
	spelling string
	gene     int32
	rank     rank
}

// mostScans is about how many passes over the genes take as long as indexing them.
const mostScans = 4

// claimsOn returns the claims on a name in any case, by their rank and then by their gene.
func (t *Table) claimsOn(name string) []claim {
	if t == nil || name == "" {
		return nil
	}
	if t.questions.Load() < mostScans {
		t.questions.Add(1)
		return t.scanClaims(name)
	}
	return t.index()[strings.ToUpper(name)]
}

func (t *Table) scanClaims(name string) (claims []claim) {
	upper := strings.ToUpper(name)
	mayHold := func(id string) bool { return len(id) > len(name) && strings.Contains(strings.ToUpper(id), upper) }
	for r := idRank; r <= synonymRank; r++ {
		for at := range t.genes {
			if r == idPartRank && !slices.ContainsFunc(t.genes[at].IDs, mayHold) {
				continue // which spares nearly all ids the patterns
			}
			for _, own := range t.genes[at].names(r) {
				if strings.EqualFold(own, name) {
					claims = append(claims, claim{own, int32(at), r})
				}
			}
		}
	}
	return claims
}

// indexClaims uses upper case, which most names are in already, and one array for the many names with a single claim.
func (t *Table) indexClaims() map[string][]claim {
	count := 0
	for _, g := range t.genes {
		count += 1 + len(g.IDs) + len(g.Synonyms)
	}
	all := make(map[string][]claim, count)
	firsts := make([]claim, 0, count)
	for r := idRank; r <= synonymRank; r++ {
		for at := range t.genes {
			for _, name := range t.genes[at].names(r) {
				key, c := strings.ToUpper(name), claim{name, int32(at), r}
				if known := all[key]; known != nil {
					all[key] = append(known, c)
					continue
				}
				firsts = append(firsts, c)
				all[key] = slices.Clip(firsts[len(firsts)-1:])
			}
		}
	}
	return all
}

// genesOf returns those that have a claim of one rank.
func genesOf(claims []claim, r rank) (genes []int32) {
	for _, c := range claims {
		if c.rank == r {
			genes = append(genes, c.gene)
		}
	}
	return slices.Compact(genes)
}

// symbolsFirst lets a symbol beat another gene's id. A bare number or accession is likelier to be meant as the id.
func symbolsFirst(claims []claim, name string) []claim {
	if len(claims) < 2 || claims[0].rank >= symbolRank {
		return claims
	}
	bySymbol := genesOf(claims, symbolRank)
	if bySymbol == nil || slices.Equal(bySymbol, genesOf(claims, claims[0].rank)) || ident.IsBare(name) {
		return claims
	}
	isSymbol := func(c claim) bool { return c.rank == symbolRank }
	first := slices.IndexFunc(claims, isSymbol)
	symbols := slices.DeleteFunc(slices.Clone(claims[first:]), func(c claim) bool { return !isSymbol(c) })
	return slices.Concat(symbols, slices.DeleteFunc(slices.Clone(claims), isSymbol))
}

// ownership is who has a name.
type ownership struct {
	// genes have the surest claim on it, which has this rank.
	genes []int32
	rank  rank
	// spelled have it in exactly this spelling.
	spelled []int32
	// claims are all that there are, the surest first.
	claims   []claim
	isByPart bool
}

// owners counts case only where it tells genes apart, as it does the fly's dl and Dl.
func (t *Table) owners(name string) ownership {
	claims := symbolsFirst(t.claimsOn(name), name)
	if claims == nil {
		return ownership{}
	}
	o := ownership{genes: genesOf(claims, claims[0].rank), rank: claims[0].rank, claims: claims}
	spelled := claims
	if isOther := func(c claim) bool { return c.spelling != name }; slices.ContainsFunc(claims, isOther) {
		spelled = slices.DeleteFunc(slices.Clone(claims), isOther)
	}
	if len(spelled) == 0 {
		return o
	}
	// A lesser claim may be another name, as the fly's synonym h is than the symbol H. But a name in capitals shows
	// nothing, since many programs write all names so, and neither does any in a species whose symbols are capitals.
	own := spelled[0].rank
	isTelling := !ident.IsCapitals(name) && t.hasCases()
	if own != o.rank && !isTelling {
		return o
	}
	o.spelled = genesOf(spelled, own)
	if (own != synonymRank || isTelling) && !slices.Equal(o.spelled, o.genes) {
		o.genes, o.rank = o.spelled, own
	}
	return o
}

// hasTwin reports whether the table has this spelling, and gives another spelling to another gene as its symbol or id.
// Synonyms are spelled too freely to show anything.
func (t *Table) hasTwin(name string) bool {
	o := t.owners(name)
	if o.spelled == nil {
		return false
	}
	surest := o.claims[0].rank
	isOthers := func(c claim) bool { return c.rank == surest && !slices.Contains(o.spelled, c.gene) }
	return surest != synonymRank && slices.ContainsFunc(o.claims, isOthers)
}

// find is owners for the name, or else for the first of its parts that has any. caseCounts, unless nil, knows the
// names that match only as they are spelled.
func (t *Table) find(name string, caseCounts func(string) bool) ownership {
	if t == nil {
		return ownership{}
	}
	owners := func(name string) ownership {
		o := t.owners(name)
		if o.genes != nil && o.spelled == nil && caseCounts != nil && caseCounts(name) {
			return ownership{}
		}
		return o
	}
	if o := owners(name); o.genes != nil {
		return o
	}
	isDistinct := func(gene int32) bool {
		return slices.ContainsFunc(t.genes[gene].IDs, func(id string) bool { return ident.AreDistinct(name, id) })
	}
	for _, part := range ident.Parts(name) {
		o := owners(part)
		o.genes = slices.DeleteFunc(o.genes, isDistinct)
		o.isByPart = true
		if len(o.genes) > 0 {
			return o
		}
	}
	return ownership{}
}
