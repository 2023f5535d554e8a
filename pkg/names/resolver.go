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
	twins   map[string]bool
	anyCase bool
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
// do. Those are matched as Table.Find does, but as they are spelled unless InAnyCase allows more.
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

// InAnyCase returns a resolver for targets that are known to be of the same species, so that a name in another case is
// the same gene unless CaseCounts.
func (r *Resolver) InAnyCase() *Resolver {
	loose := *r
	loose.anyCase = true
	return &loose
}

// CaseCounts reports whether any of the files shows that the name in another case would be another gene's.
func (r *Resolver) CaseCounts(name string) bool {
	return r.twins[strings.ToUpper(name)] || r.targets.hasTwin(name) || r.table.hasTwin(name)
}

// IsOverruled reports whether the name is only a synonym among the targets, and the table knows it as the id or the
// symbol of another gene. The fly's side-II has the synonym 42313, which is Delta's Entrez id.
func (r *Resolver) IsOverruled(name string) bool {
	own := r.targets.owners(name)
	if own.rank != synonymRank {
		return false
	}
	listed := r.table.owners(name)
	if len(listed.genes) != 1 || listed.rank == synonymRank {
		return false
	}
	return slices.ContainsFunc(own.genes, func(target int32) bool { return r.isAnotherGene(target, listed.genes[0]) })
}

// Resolve returns the place of the name's target, or -1 if the step is a failure.
func (r *Resolver) Resolve(name string) (target int, step Step) {
	if at, ok := r.written[name]; ok {
		return at, AsWritten
	}
	found, step := r.direct(name)
	if len(found) == 1 {
		return int(found[0]), step
	}
	target, step = r.throughTable(name)
	if step == Unknown && found != nil {
		step = Ambiguous
	}
	return target, step
}

// direct returns the targets that have the name or a part of it.
func (r *Resolver) direct(name string) (targets []int32, step Step) {
	whole := r.targets.owners(name)
	switch {
	case whole.genes == nil || whole.rank == idPartRank:
		return r.targets.find(name, r.CaseCounts).genes, ByPart
	case r.IsOverruled(name):
		return nil, Unknown
	case r.anyCase && !r.CaseCounts(name):
		return whole.genes, AsWritten
	}
	return whole.spelled, AsWritten // the same name in another case is often another species' gene
}

// Isoforms returns the targets of an ambiguous name if they are all one gene's, by their ids or by the table.
func (r *Resolver) Isoforms(name string) (targets []int, step Step) {
	own := r.targets.find(name, r.CaseCounts)
	found, step := own.genes, ByPart
	if own.rank != idPartRank || !r.haveOneStem(found) {
		found = nil
		if listed := r.table.find(name, r.CaseCounts); len(listed.genes) == 1 {
			found, step = r.targetsOf(listed.genes[0], idRank), listed.rank.step()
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
	listed := r.table.find(name, r.CaseCounts)
	genes := listed.genes
	if genes == nil {
		return -1, Unknown
	}
	target, step = r.targetOf(genes[0])
	for _, gene := range genes[1:] {
		if other, _ := r.targetOf(gene); other != target {
			return -1, Ambiguous
		}
	}
	return target, max(step, listed.rank.step())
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
		owners := r.table.owners(name).genes
		if !slices.Contains(owners, gene) || own != idRank && len(owners) > 1 {
			continue
		}
		theirs := r.targets.find(name, r.CaseCounts)
		found := theirs.genes
		switch {
		case own != idRank && len(found) == 1 && r.isAnotherGene(found[0], gene):
		case theirs.rank != synonymRank:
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
	named := r.targets.owners(r.table.genes[gene].Symbol)
	if len(named.genes) == 1 && named.rank == symbolRank && slices.Contains(targets, named.genes[0]) {
		return int(named.genes[0]), BySymbol
	}
	return -1, Ambiguous
}

// isAnotherGene reports whether the table knows a target's symbol or id as another gene's.
func (r *Resolver) isAnotherGene(target, gene int32) bool {
	t := &r.targets.genes[target]
	return slices.ContainsFunc(append([]string{t.Symbol}, t.IDs...), func(name string) bool {
		listed := r.table.owners(name)
		return listed.genes != nil && listed.rank != synonymRank && !slices.Contains(listed.genes, gene)
	})
}
