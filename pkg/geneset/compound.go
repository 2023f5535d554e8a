package geneset

import (
	"regexp"
	"slices"
	"strings"

	"github.com/graal-go/graal/internal/naming/ident"
)

const joiners = "-_:|~"

// compoundForms capture the two names of one gene that a tool has joined.
var compoundForms = func() []*regexp.Regexp {
	const id = `((?:ENS[A-Z]+\d{11}|FBgn\d{7}|WBGene\d{8}|AT[1-5CM]G\d{5}|[NX][MPR]_\d{6,9})(?:\.\d+)?)`
	return []*regexp.Regexp{
		regexp.MustCompile(`^([^\s(\[]+) ?[(\[]([^()\[\]]+)[)\]]$`),
		regexp.MustCompile(`^` + id + `[-_:|~]+(\S+)$`),
		regexp.MustCompile(`^(\S+?)[-_:|~]+` + id + `$`),
	}
}()

// compoundGenes returns the genes that the halves of a name such as ENSG00000051180_RAD51 or "RAD51 (5888)" mean.
// A number alone means none, since it may be a count.
func (g *Genome) compoundGenes(name string) (genes []int) {
	for _, form := range compoundForms {
		halves := form.FindStringSubmatch(name)
		if halves == nil {
			continue
		}
		for _, half := range halves[1:] {
			if gene, ok := g.index.Place(half); ok && isWord(half) && !slices.Contains(genes, gene) {
				genes = append(genes, gene)
			}
		}
		return genes
	}
	return g.agreedGene(name)
}

// agreedGene takes any two joined words if both mean one gene, or if a known symbol stands beside an accession.
func (g *Genome) agreedGene(name string) []int {
	const longestName = 100
	for at := range min(len(name), longestName) {
		if !strings.ContainsAny(name[at:at+1], joiners) {
			continue
		}
		before, after := name[:at], strings.TrimLeft(name[at:], joiners)
		first, hasFirst := g.index.Place(before)
		second, hasSecond := g.index.Place(after)
		switch {
		case hasFirst && hasSecond && first == second, hasFirst && !hasSecond && ident.IsUniProt(after):
			return []int{first}
		case hasSecond && !hasFirst && ident.IsUniProt(before):
			return []int{second}
		}
	}
	return nil
}
