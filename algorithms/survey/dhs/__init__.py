"""Indicators from the recode files of the Demographic and Health Surveys, and rules for any other survey."""
