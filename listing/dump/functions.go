package dump

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"math/big"
	"reflect"
	"strconv"
	"strings"
	"text/template"
)

// functions returns those that templates may call. Their arguments are in the order
// of the Sprig library, with the text last, so that it can be piped in.
func functions(v variables) template.FuncMap {
	return template.FuncMap{
		"lower": strings.ToLower, "upper": strings.ToUpper, "quote": strconv.Quote, "int": toInt, "float": toFloat,
		"add": folding((*big.Int).Add), "sub": folding((*big.Int).Sub), "mul": folding((*big.Int).Mul),
		"replace":    func(old, replacement, text string) string { return strings.ReplaceAll(text, old, replacement) },
		"trimPrefix": func(prefix, text string) string { return strings.TrimPrefix(text, prefix) },
		"trimSuffix": func(suffix, text string) string { return strings.TrimSuffix(text, suffix) },
		"hasPrefix":  func(prefix, text string) bool { return strings.HasPrefix(text, prefix) },
		"set":        v.set, "get": v.get,
		"stop": func() (string, error) { return "", errStop },
	}
}

var errStop = errors.New("the template has stopped")

// variables last for one file.
type variables map[string]reflect.Value

func (v variables) set(name string, value reflect.Value) string {
	v[name] = value
	return ""
}

// get gives "" for a variable that has not been set, which is false, and 0 in a sum.
func (v variables) get(name string) reflect.Value {
	if value := v[name]; value.IsValid() {
		return value
	}
	return reflect.ValueOf("")
}

// folding makes a function of two or more numbers from an operation on two.
func folding(operation func(result, a, b *big.Int) *big.Int) func(a, b reflect.Value, more ...reflect.Value) (reflect.Value, error) {
	return func(a, b reflect.Value, more ...reflect.Value) (reflect.Value, error) {
		result, err := wholeNumber(a)
		for _, operand := range append([]reflect.Value{b}, more...) {
			next, wrong := wholeNumber(operand)
			if err = cmp.Or(err, wrong); err != nil {
				return a, err
			}
			operation(result, result, next)
		}
		return smallest(result), nil
	}
}

func toInt(value reflect.Value) (reflect.Value, error) {
	whole, err := wholeNumber(value)
	if err != nil {
		return value, err
	}
	return smallest(whole), nil
}

// wholeNumber drops any fraction. A leading 0 does not make a number octal.
func wholeNumber(value reflect.Value) (*big.Int, error) {
	text, base := numberText(value), 10
	if strings.HasPrefix(strings.ToLower(strings.TrimLeft(text, "+-")), "0x") {
		base = 0
	}
	if whole, ok := new(big.Int).SetString(text, base); ok {
		return whole, nil
	}
	f, err := toFloat(value)
	if whole, _ := big.NewFloat(f).Int(nil); err == nil && whole != nil {
		return whole, nil
	}
	return nil, fmt.Errorf("%q is not a whole number", text)
}

// smallest returns an int64 if that fits, so that it can be compared, and otherwise
// the *big.Int, which prints as one would.
func smallest(n *big.Int) reflect.Value {
	if n.IsInt64() {
		return reflect.ValueOf(n.Int64())
	}
	return reflect.ValueOf(n)
}

func toFloat(value reflect.Value) (float64, error) {
	f, err := strconv.ParseFloat(numberText(value), 64)
	if errors.Is(err, strconv.ErrSyntax) || math.IsNaN(f) {
		return 0, fmt.Errorf("%q is not a number", numberText(value))
	}
	return f, nil
}

// numberText gives 0 for the value of a malformed number, which is empty.
func numberText(value reflect.Value) string {
	if text := fmt.Sprint(value); text != "" {
		return text
	}
	return "0"
}
