package names

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/graal-go/graal/internal/naming/ident"
)

// Step says how a name was joined, or why it was not.
type Step int

// The steps in the order in which they are tried, and then the two failures.
const (
	AsWritten Step = iota
	ByPart
	ByID
	BySymbol
	BySynonym
	Ambiguous
	Unknown
)

// Joined reports whether the step is no failure.
func (s Step) Joined() bool { return s < Ambiguous }

func (s Step) String() string {
	return [...]string{"as written", "by a part of an id", "by the table's ids", "by the table's symbols", "by the table's synonyms", "ambiguous", "unknown"}[s]
}

func (r rank) step() Step { return [...]Step{ByID, ByID, BySymbol, BySynonym}[r] }

// Tally counts names by their Step.
type Tally [Unknown + 1]int

// String lists the steps that joined any name, such as "5 as written, 2 by a part of an id".
func (t Tally) String() string {
	var counts []string
	for step, n := range t {
		if n > 0 {
			counts = append(counts, fmt.Sprint(n, " ", Step(step)))
		}
	}
	return strings.Join(counts, ", ")
}

// Resolver joins names to a fixed list of targets. It never joins two names that either side, or the table, shows to be
// different things. It is safe for concurrent use.
type Resolver struct {
	written map[string]int
	targets *Table
	table   *Table
	// twins are the names, in upper case, that the asking file spells in several ways.
	twins map[string]bool
}

// NewResolver joins to targets that have one name each, as a network's nodes do. The
// table may be nil.
func NewResolver(targets []string, table *Table) *Resolver {
	genes := make([]Gene, len(targets))
	r := NewGeneResolver(genes, table)
	r.written = make(map[string]int, len(targets))
	for at, name := range targets {
		genes[at].IDs, r.written[name] = []string{name}, at
	}
	return r
}

// NewGeneResolver joins to targets that have several names each, as annotated proteins
// do. It starts at the parts, since the caller has its own rules for a name as written.
func NewGeneResolver(targets []Gene, table *Table) *Resolver {
	return &Resolver{targets: NewTable(targets), table: table}
}

// Among returns a resolver for a file that has these names. Two that differ only in case are then two things, as
// the fly's dl and Dl are, and each matches only as it is spelled.
func (r *Resolver) Among(names []string) *Resolver {
	among := *r
	among.twins = ident.CaseTwins(slices.Values(names))
	maps.Copy(among.twins, r.twins)
	return &among
}

// CaseCounts reports whether any of the files shows that the name in another case would be another gene's.
func (r *Resolver) CaseCounts(name string) bool {
	return r.twins[strings.ToUpper(name)] || r.targets.hasTwin(name) || r.table.hasTwin(name)
}

// IsOverruled reports whether the name is only a synonym among the targets, and the table knows it as the id or the
// symbol of another gene. The fly's side-II has the synonym 42313, which is Delta's Entrez id.
func (r *Resolver) IsOverruled(name string) bool {
	targets, how := r.targets.owners(name)
	if r.table == nil || targets == nil || how != synonymRank {
		return false
	}
	genes, theirs := r.table.owners(name)
	if len(genes) != 1 || theirs == synonymRank {
		return false
	}
	return slices.ContainsFunc(targets, func(target int32) bool { return r.isAnotherGene(target, genes[0]) })
}

// Resolve returns the place of the name's target, or -1 if the step is a failure.
func (r *Resolver) Resolve(name string) (target int, step Step) {
	if at, ok := r.written[name]; ok {
		return at, AsWritten
	}
	found, _ := r.targets.find(name, r.CaseCounts)
	if whole, how := r.targets.owners(name); whole != nil && how != idPartRank {
		switch spelled, _ := r.targets.spelledOwners(name); {
		case spelled == nil || r.IsOverruled(name):
		case len(spelled) == 1:
			return int(spelled[0]), AsWritten
		default:
			return -1, Ambiguous
		}
		found = nil // the same name in another case is often another species' gene
	}
	if len(found) == 1 {
		return int(found[0]), ByPart
	}
	if target, step = r.throughTable(name); step == Unknown && found != nil {
		step = Ambiguous
	}
	return target, step
}

// Isoforms returns the targets of an ambiguous name if they are all one gene's, by their ids or by the table.
func (r *Resolver) Isoforms(name string) (targets []int, step Step) {
	found, how := r.targets.find(name, r.CaseCounts)
	step = ByPart
	if how != idPartRank || !r.haveOneStem(found) {
		found = nil
		if genes, how := r.table.find(name, r.CaseCounts); len(genes) == 1 {
			found, step = r.targetsOf(genes[0], idRank), how.step()
		}
	}
	for _, target := range found {
		targets = append(targets, int(target))
	}
	return targets, step
}

func (r *Resolver) haveOneStem(targets []int32) bool {
	stems := map[string]bool{}
	for _, target := range targets {
		for _, id := range r.targets.genes[target].IDs {
			stem, _ := ident.Stem(id)
			stems[stem] = true
		}
	}
	return len(stems) == 1
}

// throughTable joins a name if every gene that claims it leads to the same target.
func (r *Resolver) throughTable(name string) (target int, step Step) {
	genes, how := r.table.find(name, r.CaseCounts)
	if genes == nil {
		return -1, Unknown
	}
	target, step = r.targetOf(genes[0])
	for _, gene := range genes[1:] {
		if other, _ := r.targetOf(gene); other != target {
			return -1, Ambiguous
		}
	}
	return target, max(step, how.step())
}

// targetOf tries a gene's names on the targets, the surest first.
func (r *Resolver) targetOf(gene int32) (target int, step Step) {
	for _, own := range []rank{idRank, symbolRank, synonymRank} {
		if found := r.targetsOf(gene, own); len(found) == 1 {
			return int(found[0]), own.step()
		} else if len(found) > 1 {
			return r.chooseBySymbol(gene, found)
		}
	}
	return -1, Unknown
}

// targetsOf returns those that a gene's names of one rank lead to.
func (r *Resolver) targetsOf(gene int32, own rank) []int32 {
	var sure, bySynonym []int32
	for _, name := range r.table.genes[gene].names(own) {
		owners, _ := r.table.owners(name)
		if !slices.Contains(owners, gene) || own != idRank && len(owners) > 1 {
			continue
		}
		switch found, theirs := r.targets.find(name, r.CaseCounts); {
		case own != idRank && len(found) == 1 && r.isAnotherGene(found[0], gene):
		case theirs != synonymRank:
			sure = append(sure, found...)
		case own != synonymRank && len(found) == 1 && !r.isAnotherGene(found[0], gene):
			bySynonym = append(bySynonym, found...)
		}
	}
	if sure == nil {
		sure = bySynonym
	}
	slices.Sort(sure)
	return slices.Compact(sure)
}

// chooseBySymbol settles a gene that has several targets, if just one of them bears its
// symbol. That happens where identical proteins share an accession.
func (r *Resolver) chooseBySymbol(gene int32, targets []int32) (target int, step Step) {
	named, how := r.targets.owners(r.table.genes[gene].Symbol)
	if len(named) == 1 && how == symbolRank && slices.Contains(targets, named[0]) {
		return int(named[0]), BySymbol
	}
	return -1, Ambiguous
}

// isAnotherGene reports whether the table knows a target's symbol or id as another gene's.
func (r *Resolver) isAnotherGene(target, gene int32) bool {
	t := &r.targets.genes[target]
	return slices.ContainsFunc(append([]string{t.Symbol}, t.IDs...), func(name string) bool {
		owners, how := r.table.owners(name)
		return owners != nil && how != synonymRank && !slices.Contains(owners, gene)
	})
}
