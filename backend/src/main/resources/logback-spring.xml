<?xml version="1.0" encoding="UTF-8"?>
<configuration>
  <appender name="errors" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder>
      <pattern>%d{yyyy-MM-dd HH:mm:ss} %level %logger{0}: %msg%n</pattern>
    </encoder>
  </appender>
  <root level="WARN">
    <appender-ref ref="errors"/>
  </root>

  <!-- A failure to start is reported once, by the command. -->
  <logger name="org.springframework.boot.SpringApplication" level="OFF"/>
  <logger name="org.springframework.boot.diagnostics" level="OFF"/>
  <logger name="org.springframework.boot.web.server.servlet.context" level="OFF"/>
  <logger name="org.springframework.boot.tomcat" level="OFF"/>

  <!-- Advice to developers, and notes on requests that were refused with a message. -->
  <logger name="org.springdoc" level="ERROR"/>
  <logger name="org.flywaydb" level="ERROR"/>
  <logger name="org.springframework.web.servlet" level="ERROR"/>
</configuration>
