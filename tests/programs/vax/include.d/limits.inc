%INCLUDE 'most'
