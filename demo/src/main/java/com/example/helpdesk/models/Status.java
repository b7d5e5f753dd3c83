package com.example.helpdesk.models;

public enum Status {
    OPEN,
    ESCALATED,
    ANSWERED,
    CLOSED
}
