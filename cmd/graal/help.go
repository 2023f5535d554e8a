package main

import (
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
)

const overview = `graal aligns networks, and transfers what is known from one to the other.

A NETWORK is a file, a folder of KGML maps, a named species, or a catalog name such as yeast2 or kegg:cho.
A SPECIES is a name such as yeast or "Mus musculus", a taxon such as 3702, a NETWORK, or a FASTA file alone.
The species demo-a and demo-b are made up, and need no download.`

// jobs group the commands in the help.
var jobs = []struct {
	title    string
	commands []string
}{
	{"Compare two networks:", []string{"align", "score", "significance", "diff"}},
	{"Ask about a protein or a list of genes:", []string{"protein", "rank", "set", "enrich"}},
	{"Compare species by their sequences and networks:", []string{"match", "modules", "groups", "search"}},
	{"Describe one network:", []string{"orbits", "similar", "roles", "fit"}},
	{"Build a tree of many networks:", []string{"tree", "distances"}},
	{"Repeat the paper's transfer of GO terms:", []string{"sharing", "predict"}},
	{"Manage files and data:", []string{"convert", "data"}},
}

// examples has the words after "graal" of some calls of each command.
var examples = map[string][]string{
	"graal":        {"protein demo-a demo-b --protein gen001", "align left.tsv right.tsv --method probable --out pairs"},
	"align":        {"align left.tsv right.tsv --method probable --out pairs", "align yeast2 human1 --method published --out paper"},
	"score":        {"score left.tsv right.tsv pairs.aln --truth known.tsv"},
	"significance": {"significance yeast2 human1 paper.aln --model geo-3d"},
	"diff":         {"diff control.tsv treated.tsv > nodes.tsv", "diff kegg:pfa kegg:cpv --list pathways"},
	"protein":      {"protein demo-a demo-b --protein gen001", "protein yeast human --protein add66 --out add66.html"},
	"rank":         {`rank yeast human --term "ribosome biogenesis"`, "rank mine.fa human fly --specific > terms.tsv"},
	"set":          {"set yeast human --proteins hits.txt --out hits.html"},
	"enrich":       {"enrich yeast --proteins hits.txt --background tested.txt", "enrich yeast --proteins deseq2.csv --where 'padj<0.05'"},
	"match":        {"match yeast human --protein cdc28", "match mine.fa yeast > counterparts.tsv"},
	"modules":      {"modules yeast human --protein taf1 --figure tfiid.svg"},
	"groups":       {"groups pombe yeast human > groups.tsv"},
	"search":       {"search mine.fa yeast > hits.m8"},
	"orbits":       {"orbits mine.tsv > mine.ndump2"},
	"similar":      {"similar yeast2 --node rpb2 --top 10"},
	"roles":        {"roles yeast --figure roles.png > roles.tsv"},
	"fit":          {"fit yeast2 --distance all"},
	"tree":         {"tree a.tsv b.tsv c.tsv --distance gcd11 > tree.nwk"},
	"distances":    {"distances --from organisms.txt --part 3/200 --out 3.part"},
	"sharing":      {"sharing paper.aln --left yeast-2011 --right human --networks yeast2,human1"},
	"predict":      {"predict paper.aln --left yeast-2011 --right human --protein yra2"},
	"convert":      {"convert mine.xlsx --to graphml > mine.graphml"},
	"data":         {"data list", "data fetch mouse human"},
	"list":         {"data list"},
	"fetch":        {"data fetch mouse human"},
	"species":      {"data species bacillus"},
	"cache":        {"data cache"},
	"clear":        {"data clear results"},
}

func addHelp(root *cobra.Command) {
	for _, job := range jobs {
		root.AddGroup(&cobra.Group{ID: job.title, Title: job.title})
		for _, cmd := range root.Commands() {
			if slices.Contains(job.commands, cmd.Name()) {
				cmd.GroupID = job.title
			}
		}
	}
	addExamples(root)
	root.SetUsageTemplate(strings.Replace(root.UsageTemplate(), ".LocalFlags.FlagUsages", "flagsByPurpose .LocalFlags", 1))
}

func addExamples(cmd *cobra.Command) {
	cmd.Example = "  graal " + strings.Join(examples[cmd.Name()], "\n  graal ")
	for _, sub := range cmd.Commands() {
		addExamples(sub)
	}
}

func init() { cobra.AddTemplateFunc("flagsByPurpose", flagsByPurpose) }

// flagsByPurpose lists a command's own flags, and then the ones that all commands have for reading files.
func flagsByPurpose(flags *pflag.FlagSet) string {
	var own, reading pflag.FlagSet
	flags.VisitAll(func(f *pflag.Flag) {
		if _, isReading := f.Value.(*readFlag); isReading {
			reading.AddFlag(f)
		} else {
			own.AddFlag(f)
		}
	})
	if !reading.HasFlags() {
		return own.FlagUsages()
	}
	return own.FlagUsages() + "\nFlags for reading files (write --flag=FILE=VALUE for one file alone):\n" + reading.FlagUsages()
}
