//go:build !amd64 || purego

package vector

func classify(text []byte, blanks, names Bitmap) Summary {
	return classifyWords(text, blanks, names)
}
