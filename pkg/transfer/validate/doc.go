// Package validate measures GO predictions, by cross-validation or against a later
// release, with the protein-centric Fmax of CAFA (Radivojac et al. 2013,
// doi:10.1038/nmeth.2340). A Predictor is only ever handed the training annotations.
package validate
