package io.staffplan.app.server;

import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletResponse;
import java.net.InetAddress;
import org.camunda.bpm.engine.rest.security.auth.ProcessEngineAuthenticationFilter;
import org.camunda.bpm.engine.rest.security.auth.impl.HttpBasicAuthenticationProvider;
import org.camunda.bpm.spring.boot.starter.property.CamundaBpmProperties;
import org.springframework.boot.actuate.autoconfigure.endpoint.web.WebEndpointProperties;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.autoconfigure.web.servlet.JerseyApplicationPath;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Closes the doors that Camunda's starters leave open. */
@Configuration(proxyBeanMethods = false)
@EnableAutoConfiguration
class ServerConfiguration {
    @Bean
    FilterRegistrationBean<Filter> restLogin(JerseyApplicationPath rest, WebEndpointProperties actuator) {
        FilterRegistrationBean<Filter> login = new FilterRegistrationBean<>(new ProcessEngineAuthenticationFilter());
        login.addInitParameter(
                ProcessEngineAuthenticationFilter.AUTHENTICATION_PROVIDER_PARAM,
                HttpBasicAuthenticationProvider.class.getName());
        login.addUrlPatterns(
                rest.getUrlMapping(), actuator.getBasePath() + "/metrics/*", actuator.getBasePath() + "/prometheus/*");
        return login;
    }

    /** Camunda makes an administrator of whoever reaches its set-up page first. */
    @Bean
    FilterRegistrationBean<Filter> setUpFromThisMachineOnly(CamundaBpmProperties camunda) {
        FilterRegistrationBean<Filter> guard = new FilterRegistrationBean<>((request, response, chain) -> {
            if (InetAddress.getByName(request.getRemoteAddr()).isLoopbackAddress()) {
                chain.doFilter(request, response);
            } else {
                ((HttpServletResponse) response).sendError(HttpServletResponse.SC_FORBIDDEN);
            }
        });
        guard.addUrlPatterns(camunda.getWebapp().getApplicationPath() + "/api/admin/setup/*");
        return guard;
    }
}
