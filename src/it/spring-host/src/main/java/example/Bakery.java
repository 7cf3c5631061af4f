package example;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

@SpringBootApplication
public class Bakery {
    public static void main(String[] args) {
        SpringApplication.run(Bakery.class, args);
    }
}
