package notebook

import (
	"cmp"
	"os"
	"slices"
	"strings"

	"github.com/graal-go/graal/data"
	"github.com/graal-go/graal/internal/sources/catalog"
	"github.com/graal-go/graal/pkg/compare"
)

// standIns are the made-up species, in the order in which they replace real ones.
var standIns = []string{"synth-a1", "synth-large", "synth-a3"}

// standInFiles are the made-up files that replace particular real ones.
var standInFiles = map[string]string{"worm-synapses": "synth-synapses", "worm-neurons": "synth-neurons"}

// Available returns the names of some species, for compare.Species, or of some files. If they are all the report's own,
// and their data cannot be had or STUDY is synthetic, it returns made-up ones instead, and the page says so.
func Available(species ...string) []string {
	own := []string{"yeast", "pombe", "human", "yeast2", "human1", "worm-synapses", "worm-neurons"}
	isUsers := func(name string) bool {
		info, err := os.Stat(name)
		return !slices.Contains(own, name) || err == nil && !info.IsDir()
	}
	if len(species) > len(standIns) || slices.ContainsFunc(species, isUsers) {
		return species
	}
	s := choose(func() (data.Study, error) {
		useSynthetic, why, err := catalog.Unavailable(Context(), filesOf(species))
		return data.Study{Synthetic: useSynthetic, Why: why}, err
	})
	if !s.Synthetic {
		return species
	}
	if isNewToKernel("stand-ins") {
		introduce(s)
	}
	madeUp := make([]string, len(species))
	for i, name := range species {
		madeUp[i] = cmp.Or(standInFiles[name], standIns[i])
	}
	return madeUp
}

// filesOf has the annotations and complexes only for yeast and human, whose pages ask about function.
func filesOf(names []string) []string {
	var files, further []string
	for _, name := range names {
		species := Must(catalog.Resolve(Context(), name))
		files = append(files, catalog.SpeciesFiles(species.Name)...)
		further = append(further, catalog.FixedExtras(species.Name)...)
	}
	isOther := func(name string) bool { return name != "yeast" && name != "human" }
	if slices.ContainsFunc(names, isOther) {
		return files
	}
	return slices.Concat(files, further, []string{catalog.AliasFile(catalog.TaxonOf("species:yeast"))})
}

// OrStandIn returns the name of a protein or a GO term. Once a page has fallen back on made-up species, it
// returns a made-up one in place of any that those lack, and says so.
func OrStandIn(name string) string {
	isMadeUp := strings.HasPrefix(strings.ToUpper(name), "GEN") || strings.HasPrefix(name, "made-up")
	if isMadeUp || !hasFallenBack() {
		return name
	}
	standIn := "GEN001"
	if strings.Contains(name, " ") || strings.HasPrefix(name, "GO:") {
		standIn = "made-up activity A1"
	}
	note("The made-up species have no " + name + ", so this shows " + standIn + ".")
	return standIn
}

// OrStandInList is OrStandIn for a pasted list of genes.
func OrStandInList(list string) string {
	if !hasFallenBack() || strings.HasPrefix(strings.ToUpper(strings.TrimSpace(list)), "GEN0") {
		return list
	}
	g := Must(compare.Species(standIns[0]).Network(Context(), 0))
	note("The made-up species lack these genes, so this shows GEN001 and its neighbours.")
	return strings.Join(Must(g.Around("GEN001", 1)).Names(), ", ")
}

func hasFallenBack() bool {
	_, err := os.Stat(kernelFile("synthetic"))
	return err == nil || os.Getenv("STUDY") == "synthetic"
}
