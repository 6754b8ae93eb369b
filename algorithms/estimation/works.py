"""The works that descriptions of methods cite."""

from typing import NamedTuple


class Work(NamedTuple):
    cited: str
    reference: str


BATTESE = Work(
    "Battese, Harter and Fuller 1988",
    "Battese, Harter and Fuller (1988). An error-components model for prediction of county crop areas using "
    "survey and satellite data. Journal of the American Statistical Association 83.",
)
CHAMBERS = Work(
    "Chambers and Tzavidis 2006",
    "Chambers and Tzavidis (2006). M-quantile models for small area estimation. Biometrika 93.",
)
DEVILLE = Work(
    "Deville and Särndal 1992",
    "Deville and Särndal (1992). Calibration estimators in survey sampling. "
    "Journal of the American Statistical Association 87.",
)
DIGGLE = Work(
    "Diggle, Tawn and Moyeed 1998", "Diggle, Tawn and Moyeed (1998). Model-based geostatistics. Applied Statistics 47."
)
EILERS = Work(
    "Eilers and Marx 1996",
    "Eilers and Marx (1996). Flexible smoothing with B-splines and penalties. Statistical Science 11.",
)
FAY = Work(
    "Fay and Herriot 1979",
    "Fay and Herriot (1979). Estimates of income for small places: an application of James-Stein "
    "procedures to census data. Journal of the American Statistical Association 74.",
)
KNORR_HELD = Work(
    "Knorr-Held 2000",
    "Knorr-Held (2000). Bayesian modelling of inseparable space-time variation in disease risk. "
    "Statistics in Medicine 19.",
)
MERCER = Work(
    "Mercer et al. 2015",
    "Mercer, Wakefield, Pantazis, Lutambi, Masanja and Clark (2015). Space-time smoothing of complex survey data: "
    "small area estimation for child mortality. Annals of Applied Statistics 9.",
)
GELFAND = Work(
    "Gelfand et al. 2003",
    "Gelfand, Kim, Sirmans and Banerjee (2003). Spatial modeling with spatially varying coefficient processes. "
    "Journal of the American Statistical Association 98.",
)
KORN = Work(
    "Korn and Graubard 1998",
    "Korn and Graubard (1998). Confidence intervals for proportions with small expected number of positive counts "
    "estimated from survey data. Survey Methodology 24.",
)
MARHUENDA = Work(
    "Marhuenda et al. 2017",
    "Marhuenda, Molina, Morales and Rao (2017). Poverty mapping in small areas under a twofold nested error "
    "regression model. Journal of the Royal Statistical Society A 180.",
)
MARHUENDA_MOLINA = Work(
    "Marhuenda, Molina and Morales 2013",
    "Marhuenda, Molina and Morales (2013). Small area estimation with spatio-temporal Fay-Herriot models. "
    "Computational Statistics and Data Analysis 58.",
)
MOLINA = Work(
    "Molina and Rao 2010",
    "Molina and Rao (2010). Small area estimation of poverty indicators. Canadian Journal of Statistics 38.",
)
MOLINA_NANDRAM = Work(
    "Molina, Nandram and Rao 2014",
    "Molina, Nandram and Rao (2014). Small area estimation of general parameters with application to poverty "
    "indicators: a hierarchical Bayes approach. Annals of Applied Statistics 8.",
)
PRATESI = Work(
    "Pratesi and Salvati 2008",
    "Pratesi and Salvati (2008). Small area estimation: the EBLUP estimator based on spatially correlated "
    "random area effects. Statistical Methods and Applications 17.",
)
PARKER = Work(
    "Parker et al. 2017",
    "Parker and others (2017). National Center for Health Statistics data presentation standards for proportions. "
    "Vital and Health Statistics 2(175).",
)
RAO = Work("Rao and Molina 2015", "Rao and Molina (2015). Small Area Estimation, second edition. Wiley.")
RAO_YU = Work(
    "Rao and Yu 1994",
    "Rao and Yu (1994). Small-area estimation by combining time-series and cross-sectional data. "
    "Canadian Journal of Statistics 22.",
)
SINHA = Work(
    "Sinha and Rao 2009", "Sinha and Rao (2009). Robust small area estimation. Canadian Journal of Statistics 37."
)
YBARRA = Work(
    "Ybarra and Lohr 2008",
    "Ybarra and Lohr (2008). Small area estimation when auxiliary information is measured with error. Biometrika 95.",
)
YOSHIMORI = Work(
    "Yoshimori and Lahiri 2014",
    "Yoshimori and Lahiri (2014). A new adjusted maximum likelihood method for the Fay-Herriot small area model. "
    "Journal of Multivariate Analysis 124.",
)
RIEBLER = Work(
    "Riebler et al. 2016",
    "Riebler, Sørbye, Simpson and Rue (2016). An intuitive Bayesian spatial model for disease mapping that "
    "accounts for scaling. Statistical Methods in Medical Research 25.",
)
SARNDAL = Work(
    "Särndal, Swensson and Wretman 1992",
    "Särndal, Swensson and Wretman (1992). Model Assisted Survey Sampling. Springer.",
)
SIMPSON = Work(
    "Simpson et al. 2017",
    "Simpson, Rue, Riebler, Martins and Sørbye (2017). Penalising model component complexity: a "
    "principled, practical approach to constructing priors. Statistical Science 32.",
)
TIBSHIRANI = Work(
    "Tibshirani 1996",
    "Tibshirani (1996). Regression shrinkage and selection via the lasso. "
    "Journal of the Royal Statistical Society B 58.",
)
CORRAL = Work(
    "Corral et al. 2022",
    "Corral, Molina, Cojocaru and Segovia (2022). Guidelines to small area estimation for poverty mapping. World Bank.",
)
ELBERS = Work(
    "Elbers, Lanjouw and Lanjouw 2003",
    "Elbers, Lanjouw and Lanjouw (2003). Micro-level estimation of poverty and inequality. Econometrica 71.",
)
WAKEFIELD = Work(
    "Wakefield, Okonek and Pedersen 2020",
    "Wakefield, Okonek and Pedersen (2020). Small area estimation for disease prevalence mapping. "
    "International Statistical Review 88.",
)
WILSON = Work(
    "Wilson 1927",
    "Wilson (1927). Probable inference, the law of succession, and statistical inference. "
    "Journal of the American Statistical Association 22.",
)
WOODRUFF = Work(
    "Woodruff 1952",
    "Woodruff (1952). Confidence intervals for medians and other position measures. "
    "Journal of the American Statistical Association 47.",
)
WU = Work(
    "Wu, Lindgren and Hanson 2026",
    "Wu, Lindgren and Hanson (2026). Areal disaggregation: a small area estimation perspective. arXiv:2603.04246.",
)
CHUNG = Work(
    "Chung et al. 2013",
    "Chung, Rabe-Hesketh, Dorie, Gelman and Liu (2013). A nondegenerate penalized likelihood estimator for variance "
    "parameters in multilevel models. Psychometrika 78.",
)
NELDER = Work(
    "Nelder and Pregibon 1987", "Nelder and Pregibon (1987). An extended quasi-likelihood function. Biometrika 74."
)
YOU = Work(
    "You and Chapman 2006",
    "You and Chapman (2006). Small area estimation using area level models and estimated sampling variances. "
    "Survey Methodology 32.",
)
