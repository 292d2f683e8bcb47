scanner: main.go
	go build -o scanner main.go
