package main

import (
	"fmt"
	"slices"
	"strings"

	"github.com/graal-go/graal/data"
)

const goFiles = " --ontology go-basic --left yeast-2011 --right human"

const thioredoxin = "MSDKIIHLTDDSFDTDVLKADGAILVDFWAEWCGPCKMIAPILDEIADEYQGKLTVAKLNIDQNPGTAPKYGIRGIPTLLLFKNGEVAATKVGALSKGQLKEFLDANLA"

func graal(name, against, arguments string, measures ...string) trial {
	return trial{name: name, against: against, commands: []string{"graal " + arguments + " --no-cache"}, measures: measures}
}

func cached(name, arguments string) trial {
	return trial{name: name, commands: []string{"graal " + arguments}, warm: true}
}

// counters returns the peers' trials for counting the networks' orbits.
func counters(networks ...string) (peers []trial) {
	ours, other := trial{name: "SCOPE"}, trial{name: "other counter"}
	for _, n := range networks {
		ours.commands = append(ours.commands, "preprocess @"+n+".numbered ordered triangles", "5voc -d ordered -t triangles")
		other.commands = append(other.commands, strings.ReplaceAll(*counter, "{}", "@"+n+".numbered"))
	}
	if *scope != "" {
		peers = append(peers, ours)
	}
	if *counter != "" {
		peers = append(peers, other)
	}
	return peers
}

// refinedAndSANA sets refined, with our arguments, against SANA with its own.
func refinedAndSANA(ours, theirs string) []trial {
	networks := " " + *small + " " + *large + " "
	scores := func(file string) []string {
		score := "graal score" + networks + file + " --json"
		return []string{"s3:" + score, "ec:" + score}
	}
	trials := []trial{graal("refined", "SANA", "align"+networks+"--method refined --seed {seed} --out a "+ours, scores("a.aln")...)}
	if *sana == "" {
		return trials
	}
	return append(trials, trial{
		name: "SANA", measures: scores("sana.align"),
		commands: []string{"sana -fg1 " + *small + " -fg2 " + *large + " -tolerance 0 -seed {seed} -o sana " + theirs},
	})
}

func groups() (all []group) {
	for _, n := range []string{"yeast2", "human1", "biogrid-yeast", "biogrid-human"} {
		all = append(all, group{"orbits of " + n, append(counters(n),
			graal("one thread", "SCOPE", "orbits "+n+" --threads 1"), graal("two threads", "one thread", "orbits "+n+" --threads 2"))})
	}
	var organisms string
	for _, o := range data.Organisms() {
		organisms += " " + o.Network
	}
	noisy := group{name: "noisy"}
	for _, n := range []string{"syeast05", "syeast15", "syeast25"} {
		pair := fmt.Sprintf(" syeast0 @%s.shuffled.el ", n)
		noisy.trials = append(noisy.trials, graal(n, "", "align"+pair+"--method refined --seed {seed} --out a",
			"node_correctness:graal score"+pair+"a.aln --json --truth @"+n+".truth"))
	}
	return append(slices.Concat(all, sequenceGroups(), pairGroups()), noisy,
		group{"sequence", []trial{graal("beta 0.35", "", "align yeast2 human1 --method refined --seed {seed} --out a --similarity yeast2-human1 --beta 0.35",
			"s3:graal score yeast2 human1 a.aln --json", "share:graal sharing a.aln --json"+goFiles)}},
		group{"align", append(counters("yeast2", "human1"),
			graal("GRAAL", "SCOPE", "align yeast2 human1 --threads 2 --out a"),
			graal("published", "GRAAL", "align yeast2 human1 --threads 2 --method published --out p"),
			graal("core of 40 runs", "GRAAL", "align yeast2 human1 --threads 2 --runs 40 --core"),
			graal("30 GEO-3D samples", "GRAAL", "significance yeast2 human1 a.aln --threads 2 --model geo-3d --samples 30"),
			graal("IsoRank", "", "align yeast2 human1 --threads 2 --method isorank"))},
		group{"go", []trial{
			cached("align", "align yeast2 human1 --out a"),
			graal("load GO and predict", "", "predict a.aln"+goFiles),
			cached("repeated query", "predict a.aln --networks yeast2,human1 --protein yra2"+goFiles),
		}},
		group{"tree", []trial{graal("100 organisms", "", "tree"+organisms)}},
		group{"shapes", []trial{
			graal("GEO-3D, 100,000 edges", "", "orbits @geo-3d_20000_100000.drawn"),
			graal("GEO-3D, 1,000,000 edges", "GEO-3D, 100,000 edges", "orbits @geo-3d_200000_1000000.drawn"),
			graal("star of 50,000 leaves", "", "orbits @star.el"),
			graal("300-clique", "", "orbits @er_300_44850.drawn"),
			graal("scale-free, 500,000 edges", "", "orbits @sf-ba_100000_500000.drawn"),
		}},
		group{"scale", []trial{
			graal("GEO-3D", "", "align @geo-3d_2400_16200.drawn @geo-3d_9100_41300.drawn"),
			graal("GEO-3D, ten times", "GEO-3D", "align @geo-3d_24000_162000.drawn @geo-3d_91000_413000.drawn"),
			graal("scale-free", "", "align @sf-ba_2400_16200.drawn @sf-ba_9100_41300.drawn"),
			graal("scale-free, ten times", "scale-free", "align @sf-ba_24000_162000.drawn @sf-ba_91000_413000.drawn"),
		}},
		group{"refined for S3", refinedAndSANA("", "-s3 1 -t 1")},
		group{"refined for EC", refinedAndSANA("--objective ec", "-ec 1 -s3 0 -t 1")},
		group{"long run", refinedAndSANA("--effort 5", "-s3 1 -t 10")},
		group{"biogrid", []trial{graal("refined", "", "align biogrid-yeast biogrid-human --method refined --out a", "s3:graal score biogrid-yeast biogrid-human a.aln --json")}},
		group{"rank", []trial{
			graal("fit both sides, rank all targets", "", "rank yeast2 human1 --similarity yeast2-human1"+goFiles),
			graal("first query", "", "rank yeast2 human1 --similarity yeast2-human1 --protein yra2"+goFiles),
			cached("query on the cached model", "rank yeast2 human1 --similarity yeast2-human1 --protein yra2"+goFiles),
			cached("a pasted sequence, repeated", "protein yeast human --sequence "+thioredoxin),
			cached("a protein's page, repeated", "protein species:yeast species:human --protein add66 --out page.html --ontology go-basic --left yeast --right human"),
		}},
	)
}
