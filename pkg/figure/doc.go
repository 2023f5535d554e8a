// Package figure draws results with gonum/plot, in one style: a sans-serif face, labelled
// axes, and Okabe and Ito's colours, which colour-blind readers can tell apart.
package figure
