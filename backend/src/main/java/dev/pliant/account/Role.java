package dev.pliant.account;

import com.fasterxml.jackson.annotation.JsonProperty;

/** What a person may do. Each role may do all that those before it may. */
public enum Role {
    /** Opens examples and shared scenes. */
    @JsonProperty("trainee")
    TRAINEE,

    /** Also uploads scenes, edits their own and invites guests. */
    @JsonProperty("instructor")
    INSTRUCTOR,

    /** Also manages people and everyone's scenes. */
    @JsonProperty("administrator")
    ADMINISTRATOR
}
