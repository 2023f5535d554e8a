package catalog

import "strings"

// clades lists 100 organisms by KEGG code and name. Kinds and clades are model-labelled.
var clades = []struct {
	kind, clade string
	members     []string
}{
	{"protist", "Apicomplexa", []string{
		"cho Cryptosporidium hominis", "cpv Cryptosporidium parvum", "pfa Plasmodium falciparum",
		"tan Theileria annulata", "tpv Theileria parva", "pvx Plasmodium vivax",
		"pbe Plasmodium berghei", "pyo Plasmodium yoelii", "tgo Toxoplasma gondii",
		"bbo Babesia bovis",
	}},
	{"protist", "Amoebozoa", []string{"ddi Dictyostelium discoideum", "ehi Entamoeba histolytica"}},
	{"protist", "Kinetoplastida", []string{
		"tbr Trypanosoma brucei", "tcr Trypanosoma cruzi", "lma Leishmania major",
		"lif Leishmania infantum",
	}},
	{"protist", "Ciliophora", []string{"tet Tetrahymena thermophila", "ptm Paramecium tetraurelia"}},
	{"fungus", "Saccharomycotina", []string{
		"ago Ashbya gossypii", "cal Candida albicans", "sce Saccharomyces cerevisiae",
		"kla Kluyveromyces lactis", "cgr Candida glabrata", "dha Debaryomyces hansenii",
		"yli Yarrowia lipolytica",
	}},
	{"fungus", "Taphrinomycotina", []string{"spo Schizosaccharomyces pombe"}},
	{"fungus", "Basidiomycota", []string{"cne Cryptococcus neoformans", "uma Ustilago maydis"}},
	{"fungus", "Microsporidia", []string{"ecu Encephalitozoon cuniculi"}},
	{"fungus", "Pezizomycotina", []string{
		"ncr Neurospora crassa", "ani Aspergillus nidulans", "afm Aspergillus fumigatus",
		"mgr Magnaporthe oryzae",
	}},
	{"animal", "Mammalia", []string{
		"hsa Homo sapiens", "ptr Pan troglodytes", "mcc Macaca mulatta",
		"mmu Mus musculus", "rno Rattus norvegicus", "bta Bos taurus",
		"ssc Sus scrofa", "cfa Canis familiaris",
	}},
	{"animal", "Aves", []string{"gga Gallus gallus", "tgu Taeniopygia guttata"}},
	{"animal", "Amphibia", []string{"xtr Xenopus tropicalis"}},
	{"animal", "Actinopterygii", []string{"dre Danio rerio", "ola Oryzias latipes"}},
	{"animal", "Insecta", []string{
		"dme Drosophila melanogaster", "aga Anopheles gambiae", "ame Apis mellifera",
		"tca Tribolium castaneum",
	}},
	{"animal", "Nematoda", []string{"cel Caenorhabditis elegans", "cbr Caenorhabditis briggsae", "bmy Brugia malayi"}},
	{"animal", "Cnidaria", []string{"nve Nematostella vectensis"}},
	{"plant", "eudicots", []string{
		"ath Arabidopsis thaliana", "gmx Glycine max", "vvi Vitis vinifera",
		"pop Populus trichocarpa",
	}},
	{"plant", "Poaceae", []string{"osa Oryza sativa", "zma Zea mays", "sbi Sorghum bicolor"}},
	{"plant", "Bryophyta", []string{"ppp Physcomitrella patens"}},
	{"plant", "Chlorophyta", []string{"cre Chlamydomonas reinhardtii", "ota Ostreococcus tauri"}},
	{"bacterium", "Gammaproteobacteria", []string{
		"eco Escherichia coli", "sty Salmonella enterica Typhi", "ype Yersinia pestis",
		"vch Vibrio cholerae", "pae Pseudomonas aeruginosa", "hin Haemophilus influenzae",
	}},
	{"bacterium", "Campylobacterales", []string{"hpy Helicobacter pylori", "cje Campylobacter jejuni"}},
	{"bacterium", "Firmicutes", []string{
		"bsu Bacillus subtilis", "ban Bacillus anthracis", "sau Staphylococcus aureus",
		"spn Streptococcus pneumoniae", "lla Lactococcus lactis", "cac Clostridium acetobutylicum",
	}},
	{"bacterium", "Actinobacteria", []string{"mtu Mycobacterium tuberculosis", "cgl Corynebacterium glutamicum", "sco Streptomyces coelicolor"}},
	{"bacterium", "Cyanobacteria", []string{"syn Synechocystis sp. PCC 6803", "ana Nostoc sp. PCC 7120"}},
	{"bacterium", "Spirochaetes", []string{"tpa Treponema pallidum", "bbu Borrelia burgdorferi"}},
	{"bacterium", "Chlamydiae", []string{"ctr Chlamydia trachomatis"}},
	{"bacterium", "Mollicutes", []string{"mge Mycoplasma genitalium", "mpn Mycoplasma pneumoniae"}},
	{"bacterium", "Deinococcus-Thermus", []string{"dra Deinococcus radiodurans", "tth Thermus thermophilus"}},
	{"bacterium", "Thermotogae", []string{"tma Thermotoga maritima"}},
	{"bacterium", "Aquificae", []string{"aae Aquifex aeolicus"}},
	{"archaeon", "Euryarchaeota", []string{
		"mja Methanocaldococcus jannaschii", "mac Methanosarcina acetivorans", "afu Archaeoglobus fulgidus",
		"hal Halobacterium salinarum", "pho Pyrococcus horikoshii", "pfu Pyrococcus furiosus",
	}},
	{"archaeon", "Crenarchaeota", []string{"sso Sulfolobus solfataricus", "ape Aeropyrum pernix"}},
}

// Organism is a species with a metabolic network.
type Organism struct {
	Network, Code, Name, Kind, Clade string
}

// Organisms lists the 100 organisms of the phylogeny notebook. Any other KEGG code works too.
func Organisms() (all []Organism) {
	for _, c := range clades {
		for _, member := range c.members {
			code, name, _ := strings.Cut(member, " ")
			all = append(all, Organism{keggPrefix + code, code, name, c.kind, c.clade})
		}
	}
	return all
}
