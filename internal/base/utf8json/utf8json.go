// Package utf8json encodes values whose strings come from users' files, which may be Latin-1.
//
// encoding/json turns every byte that is not UTF-8 into U+FFFD, so that "é" and "è" become one name. Here such a
// byte is read as Latin-1, as it is in diagnostics.
package utf8json

import (
	"bytes"
	"encoding/json"
	"reflect"

	"github.com/lewis-mc/lewis/internal/base/source"
)

// Marshal returns a value as JSON on one line. Unlike [json.Marshal], it leaves "<", ">" and "&" as they are.
func Marshal[T any](value T) ([]byte, error) {
	data, err := marshal(value)
	if bytes.Contains(data, []byte(`\ufffd`)) { // the encoder's mark of an invalid byte
		return marshal(transcoded(reflect.ValueOf(value)).Interface())
	}
	return data, err
}

func marshal[T any](value T) ([]byte, error) {
	var data bytes.Buffer
	encoder := json.NewEncoder(&data)
	encoder.SetEscapeHTML(false)
	err := encoder.Encode(value)
	return bytes.TrimSuffix(data.Bytes(), []byte("\n")), err
}

// transcoded returns a copy of a value in which every string that JSON shows is UTF-8.
func transcoded(v reflect.Value) reflect.Value {
	result := reflect.New(v.Type()).Elem()
	result.Set(v)
	transcode(result)
	return result
}

// transcode changes v itself, and copies whatever v shares with other values.
func transcode(v reflect.Value) {
	if v.IsZero() {
		return
	}
	switch v.Kind() {
	case reflect.String:
		v.SetString(source.UTF8(v.String()))
	case reflect.Pointer:
		v.Set(transcoded(v.Elem()).Addr())
	case reflect.Interface:
		v.Set(transcoded(v.Elem()))
	case reflect.Struct:
		for field, value := range v.Fields() {
			if (field.IsExported() || field.Anonymous && value.Kind() == reflect.Struct) && field.Tag.Get("json") != "-" {
				transcode(value)
			}
		}
	case reflect.Slice:
		v.Set(reflect.AppendSlice(reflect.MakeSlice(v.Type(), 0, v.Len()), v))
		fallthrough
	case reflect.Array:
		for i := range v.Len() {
			transcode(v.Index(i))
		}
	case reflect.Map:
		entries := reflect.MakeMap(v.Type())
		for key, value := range v.Seq2() {
			entries.SetMapIndex(transcoded(key), transcoded(value))
		}
		v.Set(entries)
	}
}
