package cafe;

public record Order(double placed) {}
