waiting: Waiting at :depot
title: Parcels
