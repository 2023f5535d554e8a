package cache

import (
	"fmt"
	"slices"
)

// Stage is a kind of result.
type Stage struct {
	// Name is that of its directory.
	Name    string
	version int
	// parents are the stages that it runs without having their results in its key.
	parents []*Stage
}

// firstVersion is the version of a stage that has not changed since release 6879136, where all shared one.
const firstVersion = 2

// Stages lists them all, parents first.
var Stages []*Stage

func stage(name string, version int, parents ...*Stage) *Stage {
	s := &Stage{name, version, parents}
	Stages = append(Stages, s)
	return s
}

// When a stage's output changes, TestStageFingerprints fails until its version is raised here.
// That also renews every stage below it.
var (
	Parsed           = stage("parsed", 8)
	KEGGMaps         = stage("maps", 4)
	JoinedNames      = stage("joined names", 7)
	JoinedAccessions = stage("joined accessions", 5)
	JoinedSequences  = stage("joined sequences", 6)
	ProteinsOfFiles  = stage("proteins", 2, Parsed, JoinedSequences)
	Literature       = stage("literature", 2)

	Signatures        = stage("signatures", 2)
	SimilarSignatures = stage("similar signatures", 2, Signatures)
	ModelFit          = stage("fit", 2, Signatures)
	RankedModels      = stage("ranked models", 2, Signatures)
	Alignment         = stage("alignment", 2, Signatures)
	Estimate          = stage("estimate", 2)
	TimedAlignment    = stage("timed", 2, Alignment)
	NullAlignment     = stage("null", 2, Alignment)
	Conserved         = stage("conserved", 2, Alignment)
	ConservedBatch    = stage("conserved in a batch", 2, Conserved)
	NullTree          = stage("null-tree", 2, Conserved)

	Search              = stage("search", 3)
	Counterparts        = stage("counterparts", 9, Search)
	CounterpartsOfFiles = stage("comparison", 4, ProteinsOfFiles, Counterparts)
	RewiredModules      = stage("rewired modules", 3)
	Modules             = stage("modules", 4, RewiredModules)

	TermModel   = stage("ranking", 8)
	TermHolders = stage("holders", 3, TermModel)
	Testimonies = stage("testimonies", 3, TermModel)

	Answers = stage("answers", 7, JoinedNames, JoinedAccessions, Alignment, CounterpartsOfFiles, Modules, TermHolders, Testimonies)
)

// Version changes with the stage's own version and with any ancestor's.
func (s *Stage) Version() string {
	version := fmt.Sprint(s.version)
	ancestors := s.ancestors()
	for _, ancestor := range Stages {
		if ancestor.version != firstVersion && slices.Contains(ancestors, ancestor) {
			version += fmt.Sprintf(", %s %d", ancestor.Name, ancestor.version)
		}
	}
	return version
}

func (s *Stage) ancestors() []*Stage {
	all := slices.Clone(s.parents)
	for _, parent := range s.parents {
		all = append(all, parent.ancestors()...)
	}
	return all
}
