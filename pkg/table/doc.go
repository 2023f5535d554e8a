// Package table turns results into gota data frames, and frames into networks and files.
// Names stay as they are written, even "NA" and "NaN".
package table
